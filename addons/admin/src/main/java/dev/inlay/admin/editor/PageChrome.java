package dev.inlay.admin.editor;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.text.Percent;
import java.util.List;

/**
 * What stands around the screens of one page: its title, its tools, and a tab for each language.
 */
public final class PageChrome {
  private PageChrome() {}

  public static Reply.Page around(Visit visit, PageRef ref, JsonNode page, Node... body) {
    Node trail = link(ref.list(), ref.isPanel() ? say("PANELS") : say("PAGES"));
    if (page.isMissingNode()) {
      return Reply.page(ref.name().isEmpty() ? say("NEW_PAGE") : text(ref.pageLink()), body)
          .under(trail);
    }
    String shown =
        "inlay:"
            + (ref.isPanel() ? ref.zone() : ref.pageLink())
            + (ref.isTranslation() ? ":lang=" + Percent.encode(ref.language()) : "");
    return Reply.page(text(page.path("title")), tabs(visit, ref, page), Node.of(body))
        .under(Node.of(trail, text(" / "), code(ref.pageLink())))
        .withTools(
            tag("a.button.quiet", say("VIEW")).with("href", shown),
            quiet(Link.cms("menus").to("add").with("link", ref.pageLink()), say("ADD_TO_A_MENU"))
                .onlyIf(!ref.isPanel()),
            quiet(
                    ref.screen("delete"),
                    ref.isTranslation() ? say("DELETE_THE_TRANSLATION") : say("DELETE"))
                .onlyIf(!ref.within(page).isMissingNode()));
  }

  private static Node tabs(Visit visit, PageRef ref, JsonNode page) {
    boolean editing = visit.here().screen().equals("edit");
    List<String> languages = visit.languages();
    Tabs tabs = new Tabs(say("THIS_PAGE"));
    for (String language : languages) {
      PageRef other = ref.in(language.equals(languages.get(0)) ? "" : language);
      Text label =
          other.within(page).isMissingNode()
              ? say("TRANSLATE_INTO", Text.language(language))
              : Text.language(language);
      tabs.add(other.screen("edit"), label, editing && other.equals(ref));
    }
    return tabs.add(ref.in("").screen("history"), say("HISTORY"), !editing).node();
  }
}
