package dev.inlay.admin.editor;

import dev.inlay.admin.media.Media;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import java.util.Map;

/** How each format writes a block and a link. */
final class Snippets {
  private Snippets() {}

  static String block(String format, String name, Map<String, String> params) {
    boolean comcode = format.equals("comcode");
    StringBuilder out =
        new StringBuilder(comcode ? "[block" : "<inlay-block name=\"" + Html.escape(name) + "\"");
    params.forEach(
        (key, value) ->
            out.append(comcode ? " " : " param-")
                .append(key)
                .append("=\"")
                .append(comcode ? comcode(value) : Html.escape(value))
                .append('"'));
    return out + (comcode ? "]" + name + "[/block]" : "></inlay-block>");
  }

  static String link(String format, String pageLink, String title) {
    return switch (format) {
      case "comcode" ->
          "[page=\""
              + comcode(pageLink)
              + "\"]"
              + title.replace("[", "\\[").replace("{", "\\{")
              + "[/page]";
      case "markdown" -> markdown(title, "inlay:" + pageLink);
      default -> "<a href=\"inlay:" + Html.escape(pageLink) + "\">" + Html.escape(title) + "</a>";
    };
  }

  static String picture(String format, Media file, String description) {
    String address = file.address();
    return switch (format) {
      case "comcode" ->
          "[img=\"" + comcode(description) + "\"]" + Percent.encodePath(file.name()) + "[/img]";
      case "markdown" -> "!" + markdown(description, address);
      default ->
          "<img src=\"" + Html.escape(address) + "\" alt=\"" + Html.escape(description) + "\">";
    };
  }

  private static String markdown(String text, String address) {
    return "["
        + text.replaceAll("[\\\\\\[\\]<>*_`&~]", "\\\\$0")
        + "]("
        + Percent.encodeIllegal(address).replace("(", "%28").replace(")", "%29")
        + ")";
  }

  private static String comcode(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"").replace("{", "\\{");
  }
}
