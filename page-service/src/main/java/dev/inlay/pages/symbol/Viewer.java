package dev.inlay.pages.symbol;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For whom, and where, something is rendered.
 *
 * @param variant empty unless a block's tag names one
 */
public record Viewer(
    String language, @Nullable Member member, String device, Target target, String variant) {
  /** A guest on the front page. */
  public static Viewer guest(String language) {
    return new Viewer(language, null, "", Target.of(Catalog.ROOT_ZONE, ""), "");
  }

  public Viewer withVariant(String other) {
    return other.equals(variant) ? this : new Viewer(language, member, device, target, other);
  }

  /** A value that is equal for two viewers whom this dimension doesn't tell apart. */
  public Object along(Dimension dimension) {
    return switch (dimension) {
      case SITE -> "";
      case LANGUAGE -> language;
      case GROUPS -> member == null ? "" : member.groups();
      case USER -> member == null ? "" : member;
      case DEVICE -> device;
      case PAGE -> List.of(target.zone(), target.page(), requireNonNullElse(target.language(), ""));
      case VARIANT -> variant;
    };
  }
}
