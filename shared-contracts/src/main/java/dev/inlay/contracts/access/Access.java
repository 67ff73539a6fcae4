package dev.inlay.contracts.access;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may see something: {@code public}, {@code member}, or a list of groups.
 *
 * @param groups the groups that are let in, when the kind is {@link Kind#GROUPS}
 */
public record Access(Kind kind, List<String> groups) {
  public static final Access PUBLIC = new Access(Kind.PUBLIC, List.of());
  public static final Access MEMBER = new Access(Kind.MEMBER, List.of());

  private static final Pattern GROUP = Pattern.compile("[^\\p{Cntrl}]{1,255}");

  /** The three ways to write an access rule. */
  public enum Kind {
    PUBLIC,
    MEMBER,
    GROUPS
  }

  public static Access only(String... groups) {
    return new Access(Kind.GROUPS, List.of(groups));
  }

  /** Reads a required rule. One that is wrong lets nobody in. */
  public static Access read(Field field) {
    JsonNode node = field.node();
    if (node.isArray()) {
      return new Access(
          Kind.GROUPS,
          field.items().stream().map(g -> g.matching(GROUP, "a group's name")).toList());
    }
    if (node.asText().equals("public")) {
      return PUBLIC;
    }
    if (node.asText().equals("member")) {
      return MEMBER;
    }
    field.fault("public, member, or a list of groups");
    return only();
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Access fromJson(JsonNode node) {
    return read(Field.root(Json.tree(Map.of("access", node))).get("access"));
  }

  @JsonValue
  Object toJson() {
    return kind == Kind.GROUPS ? groups : kind.name().toLowerCase(Locale.ROOT);
  }

  public boolean admits(@Nullable Member member) {
    return switch (kind) {
      case PUBLIC -> true;
      case MEMBER -> member != null;
      case GROUPS -> member != null && groups.stream().anyMatch(member::isIn);
    };
  }
}
