package dev.inlay.pages.theme;

import dev.inlay.contracts.plan.Token;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Part;
import io.quarkus.qute.RawString;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * All that a layout may depend on. What differs from page to page is a slot.
 *
 * @param panels those that have something to show
 */
public record LayoutData(
    String siteTitle, String zone, String zoneTitle, String language, Set<Part.Slot> panels) {
  /** The slots that panels fill. */
  public static final List<Part.Slot> SIDES =
      List.of(Part.Slot.TOP, Part.Slot.LEFT, Part.Slot.RIGHT, Part.Slot.BOTTOM);

  Map<String, Object> variables() {
    Map<String, RawString> slots = new HashMap<>();
    Map<String, Boolean> has = new HashMap<>();
    for (Part.Slot slot : Part.Slot.values()) {
      String name = slot.name().toLowerCase(Locale.ROOT);
      slots.put(name, new RawString(PlanCompiler.marker(slot)));
      has.put(name, panels.contains(slot));
    }
    Map.of(
            "flash",
            Token.Kind.FLASH,
            "memberName",
            Token.Kind.MEMBER_NAME,
            "ifMember",
            Token.Kind.IF_MEMBER,
            "ifGuest",
            Token.Kind.IF_GUEST,
            "endIf",
            Token.Kind.END_IF)
        .forEach((name, kind) -> slots.put(name, new RawString(PlanCompiler.marker(kind))));
    return Map.of(
        "site",
        Map.of("title", siteTitle),
        "zone",
        Map.of("name", zone, "title", zoneTitle),
        "language",
        language,
        "slot",
        slots,
        "has",
        has);
  }
}
