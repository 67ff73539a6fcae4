package dev.inlay.contracts.manifest;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import org.jspecify.annotations.Nullable;

/**
 * Something that an addon lets only some people do.
 *
 * @param access who has it in an app that says nothing of it
 */
public record Privilege(@Nullable String description, Access access) {
  static Privilege read(Field privilege) {
    Field access = privilege.allowing("description", "access").get("access");
    return new Privilege(
        privilege.get("description").optionalText(),
        access.isPresent() ? Access.read(access) : Access.only());
  }
}
