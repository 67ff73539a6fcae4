package dev.inlay.pages.comcode;

import java.util.regex.Pattern;

/** Turns attributes into CSS. Only values of a known shape get there. */
final class Styles {
  private static final Pattern COLOR =
      Pattern.compile("(?i)#[0-9a-f]{3,8}|[a-z]{3,24}|(rgb|hsl)a?\\([0-9 ,.%/]{5,40}\\)");
  private static final Pattern BARE_HEX = Pattern.compile("(?i)([0-9a-f]{3}){1,2}");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,4}(\\.[0-9]{1,3})?|\\.[0-9]{1,3}");
  private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")(px|pt|r?em|%)");
  private static final Pattern SIZE_WORD =
      Pattern.compile("(xx?-)?(small|large)|medium|smaller|larger");

  /** A bare size up to this is a multiple of the text's, and past it is in pixels. */
  private static final double MAX_MULTIPLE = 7;

  private Styles() {}

  static void span(HtmlWriter out, Node.Tag tag, String style) {
    out.open("span", "style", style).inline(tag.children()).close("span");
  }

  static String color(HtmlWriter out, Node.Tag tag, String attribute) {
    String given = out.attribute(tag, attribute);
    String color = BARE_HEX.matcher(given).matches() ? "#" + given : given;
    return declare(
        out,
        tag,
        "color",
        color,
        COLOR.matcher(color).matches(),
        "a colour such as red or #1a73e8");
  }

  static String size(HtmlWriter out, Node.Tag tag, String attribute) {
    String given = out.attribute(tag, attribute);
    String size =
        NUMBER.matcher(given).matches()
            ? given + (Double.parseDouble(given) > MAX_MULTIPLE ? "px" : "em")
            : given;
    return declare(
        out,
        tag,
        "font-size",
        size,
        LENGTH.matcher(size).matches() || SIZE_WORD.matcher(size).matches(),
        "a size such as 1.5 or 18px");
  }

  /** A bare number is in pixels. */
  static String length(HtmlWriter out, Node.Tag tag, String attribute, String property) {
    String given = out.attribute(tag, attribute);
    String length = NUMBER.matcher(given).matches() ? given + "px" : given;
    return declare(
        out,
        tag,
        property,
        length,
        LENGTH.matcher(length).matches() || length.equals("auto"),
        "a length such as 200 or 20em");
  }

  /** The class for a {@code float} attribute, after a space; empty if there is none. */
  static String floating(HtmlWriter out, Node.Tag tag) {
    String side = out.attribute(tag, "float");
    return side.equals("left") || side.equals("right") ? " float-" + side : "";
  }

  private static String declare(
      HtmlWriter out, Node.Tag tag, String property, String value, boolean valid, String expected) {
    if (!valid && !value.isEmpty()) {
      out.warn(tag, "has a value that is ignored: expected " + expected);
    }
    return valid ? property + ":" + value + ";" : "";
  }
}
