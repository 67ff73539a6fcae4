package dev.inlay.pages.comcode;

import dev.inlay.contracts.text.Percent;
import dev.inlay.pages.routing.PageLink;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Links. In {@code url} and {@code email}, the caption and the address stand in either order. */
final class LinkTags {
  private static final Pattern SURELY =
      Pattern.compile("(?i)(https?://|ftp://|mailto:|tel:|inlay:|www\\.|[/#?]|\\.\\.?/)\\S*");
  private static final Pattern PERHAPS = Pattern.compile("[^\\s./]++[./]\\S++");
  private static final Pattern ALLOWED =
      Pattern.compile("(?is)(https?|ftp|mailto|tel|inlay):.*|[^:/?#]*+([/?#].*)?");
  private static final Pattern HOST =
      Pattern.compile(
          "(?is)(www\\.[^/]*+|[a-z0-9.-]{1,250}\\.(com|org|net|io|dev|edu|gov|info|eu|uk|nl|de))(/.*)?");

  private LinkTags() {}

  static void url(HtmlWriter out, Node.Tag tag) {
    String first = out.attribute(tag, "param");
    boolean inContent = first.isEmpty() || isAddressInContent(out, tag, first);
    String address = address(inContent ? out.plain(tag).strip() : first);
    if (address == null) {
      out.asText(tag, "expected an address such as https://example.org or /site/about");
      return;
    }
    link(out, tag, address, inContent);
  }

  /** If both look like addresses, the content is the one. */
  private static boolean isAddressInContent(HtmlWriter out, Node.Tag tag, String first) {
    if (!tag.children().stream()
        .allMatch(node -> node instanceof Node.Text || node instanceof Node.Value)) {
      return false;
    }
    String content = out.plain(tag).strip();
    return !content.isEmpty() && likeness(content) >= likeness(first);
  }

  private static int likeness(String text) {
    return SURELY.matcher(text).matches() ? 2 : PERHAPS.matcher(text).matches() ? 1 : 0;
  }

  /** An address that is safe in an attribute; null if it is empty, or could run script. */
  static @Nullable String address(String given) {
    String address =
        Percent.encodeIllegal(HOST.matcher(given).matches() ? "https://" + given : given);
    return !given.isEmpty() && ALLOWED.matcher(address).matches() ? address : null;
  }

  static void email(HtmlWriter out, Node.Tag tag) {
    String first = out.attribute(tag, "param");
    boolean inContent = !first.contains("@");
    String address = inContent ? out.plain(tag).strip() : first;
    if (!address.contains("@")) {
      out.asText(tag, "expected an address such as name@example.org");
      return;
    }
    dev.inlay.contracts.text.Query query = dev.inlay.contracts.text.Query.EMPTY;
    for (String key : List.of("subject", "body")) {
      query = out.attribute(tag, key).isEmpty() ? query : query.with(key, out.attribute(tag, key));
    }
    link(
        out,
        tag,
        "mailto:"
            + Percent.encode(address.replaceFirst("(?i)^mailto:", "")).replace("%40", "@")
            + query.suffix(),
        inContent);
  }

  /** A name alone is a zone's if there is such a zone, and else a page's in any zone. */
  static void page(HtmlWriter out, Node.Tag tag) {
    String first = out.attribute(tag, "param");
    String given = first.isEmpty() ? out.plain(tag).strip() : first;
    String link =
        given.contains(":") || given.isEmpty() || out.scope.app().hasZone(given)
            ? given
            : "_SEARCH:" + given;
    if (out.scope.isChecking() && !out.scope.app().hasPage(link, out.scope.place())) {
      out.warn(tag, "links to a page that doesn't exist");
    }
    link(out, tag, PageLink.SCHEME + link, first.isEmpty());
  }

  private static void link(HtmlWriter out, Node.Tag tag, String address, boolean addressInContent) {
    boolean blank = out.attribute(tag, "target").equals("_blank");
    String relation = out.kind == Comcode.Kind.BASIC ? "nofollow ugc" : "";
    out.open(
        "a",
        "href",
        address,
        "title",
        out.attribute(tag, "title"),
        "target",
        blank ? "_blank" : "",
        "rel",
        relation);
    List<Node> first = Lines.trim(out.caption(tag, "param"));
    List<Node> content = Lines.trim(tag.children());
    if (content.isEmpty() || (addressInContent && !first.isEmpty())) {
      out.text(out.plain(first));
    } else {
      out.inline(content);
    }
    out.close("a");
  }
}
