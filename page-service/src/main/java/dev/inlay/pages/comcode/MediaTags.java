package dev.inlay.pages.comcode;

import dev.inlay.contracts.text.Percent;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Pictures, sound and video. A path that doesn't start with a slash is that of a media file. */
final class MediaTags {
  private static final Pattern ABSOLUTE = Pattern.compile("(?is)([a-z][a-z0-9+.-]*+:|/|www\\.).*");
  private static final Pattern EXTENSION = Pattern.compile("\\.([A-Za-z0-9]{1,5})(?:[?#]|$)");
  private static final Pattern PIXELS = Pattern.compile("([0-9]{1,5})(px)?");

  private MediaTags() {}

  static void img(HtmlWriter out, Node.Tag tag) {
    String content = out.plain(tag).strip();
    String first = out.attribute(tag, "param");
    boolean swapped = content.isEmpty() || (isFile(first) && !isFile(content));
    String address = address(out, tag, swapped ? first : content);
    if (address != null) {
      picture(out, tag, address, swapped ? content : first, Styles.floating(out, tag).strip());
    }
  }

  private static boolean isFile(String text) {
    return text.contains("://") || (!text.contains(" ") && EXTENSION.matcher(text).find());
  }

  static void media(HtmlWriter out, Node.Tag tag) {
    String given = out.plain(tag).strip();
    String address = address(out, tag, given);
    if (address == null) {
      return;
    }
    String description =
        out.attribute(
            tag, tag.opening().attributes().containsKey("description") ? "description" : "param");
    String element = elementOf(given);
    out.open("figure", "class", "comcode-media" + Styles.floating(out, tag));
    switch (element) {
      case "img" -> picture(out, tag, address, description, "");
      case "a" ->
          out.open("a", "href", address)
              .text(description.isEmpty() ? given : description)
              .close("a");
      default ->
          out.open(
                  element,
                  "src",
                  address,
                  "controls",
                  "controls",
                  "width",
                  pixels(out, tag, "width"))
              .open("a", "href", address)
              .text(given)
              .close("a")
              .close(element);
    }
    if (!description.isEmpty() && !element.equals("a")) {
      out.open("figcaption").text(description).close("figcaption");
    }
    out.close("figure");
  }

  private static String elementOf(String address) {
    String path = address.split("[?#]", 2)[0];
    return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "png", "jpg", "jpeg", "gif", "webp", "avif", "svg" -> "img";
      case "mp4", "webm", "ogv", "m4v", "mov" -> "video";
      case "mp3", "ogg", "oga", "wav", "m4a", "flac", "opus" -> "audio";
      default -> "a";
    };
  }

  private static void picture(
      HtmlWriter out, Node.Tag tag, String address, String alt, String classes) {
    out.open(
        "img",
        "src",
        address,
        "alt",
        alt,
        "title",
        out.attribute(tag, "title"),
        "class",
        classes,
        "width",
        pixels(out, tag, "width"),
        "height",
        pixels(out, tag, "height"));
  }

  private static String pixels(HtmlWriter out, Node.Tag tag, String attribute) {
    Matcher pixels = PIXELS.matcher(out.attribute(tag, attribute));
    return pixels.matches() ? pixels.group(1) : "";
  }

  /** Null, with the tag shown as text, if there is no address to use. */
  private static @Nullable String address(HtmlWriter out, Node.Tag tag, String given) {
    String address =
        given.isEmpty() || given.contains("\n")
            ? null
            : ABSOLUTE.matcher(given).matches()
                ? LinkTags.address(given)
                : "inlay:media:" + Percent.encodeIllegal(given);
    if (address == null) {
      out.asText(
          tag, "expected a media file's path, or an address such as https://example.org/a.png");
    }
    return address;
  }
}
