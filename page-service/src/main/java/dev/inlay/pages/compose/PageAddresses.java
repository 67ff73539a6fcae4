package dev.inlay.pages.compose;

import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.AppView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links that name a page itself: its canonical address, and its addresses in other languages.
 */
final class PageAddresses {
  private final AppView app;
  private final Target target;
  private final String language;
  private final @Nullable StoredPage stored;

  /**
   * A stored page is the same whatever its query, and tracking parameters make no page of their
   * own.
   */
  PageAddresses(AppView app, Target target, String language) {
    this.app = app;
    this.stored = app.page(target.zone(), target.page());
    this.target = target.withQuery(stored == null ? target.query().forCache() : Query.EMPTY);
    this.language = language;
  }

  /** The {@code link} elements for the head. */
  String forHead(String origin) {
    List<String> known = app.settings().languages();
    List<String> offered =
        stored == null
            ? known
            : known.stream()
                .filter(tag -> tag.equals(known.get(0)) || stored.languages().contains(tag))
                .toList();
    boolean translated = offered.size() > 1 && offered.contains(language);
    String canonical =
        translated ? address(target.language(), language) : address(null, known.get(0));
    StringBuilder html =
        new StringBuilder(
            "<link rel=\"canonical\" href=\"" + Html.escape(origin + canonical) + "\">");
    if (offered.size() > 1) {
      offered.forEach(tag -> html.append(alternate(tag, origin + address(tag, tag))));
      html.append(alternate("x-default", origin + address(null, known.get(0))));
    }
    return html.toString();
  }

  private static String alternate(String tag, String address) {
    return "\n<link rel=\"alternate\" hreflang=\""
        + tag
        + "\" href=\""
        + Html.escape(address)
        + "\">";
  }

  /**
   * A list of links that each keep a language as the visitor's choice, and come back here or to the
   * front.
   */
  String switcher(boolean comeBack) {
    StringBuilder html = new StringBuilder("<ul>");
    for (String tag : app.settings().languages()) {
      String back = comeBack ? address(null, tag) : app.routes().prefix() + "/";
      String href =
          app.routes().prefix()
              + "/"
              + Internal.GATEWAY_ZONE
              + "/language"
              + Query.EMPTY.with("to", tag).with("return", back).suffix();
      html.append(
          "<li><a href=\""
              + Html.escape(href)
              + "\" lang=\""
              + tag
              + "\" rel=\"nofollow\""
              + (tag.equals(language) ? " aria-current=\"true\">" : ">")
              + Html.escape(Languages.ownName(tag))
              + "</a></li>");
    }
    return html.append("</ul>").toString();
  }

  private String address(@Nullable String named, String forRoutes) {
    return app.routes()
        .link(
            new Target(
                target.zone(),
                target.page(),
                target.screen(),
                target.id(),
                target.args(),
                target.query(),
                named),
            forRoutes);
  }
}
