package dev.inlay.pages.theme;

import dev.inlay.contracts.plan.Token;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Part;
import io.quarkus.qute.RawString;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A layout's variables. What differs from page to page is a slot.
 *
 * @param multilingual whether the app has several languages
 * @param panels those that have something to show
 */
public record LayoutData(
    String siteTitle,
    String zone,
    String zoneTitle,
    String language,
    boolean multilingual,
    Set<Part.Slot> panels) {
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
    has.put("languages", multilingual);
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
        "direction",
        Languages.direction(language),
        "slot",
        slots,
        "has",
        has);
  }
}
