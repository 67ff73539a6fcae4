package dev.inlay.admin.pages;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.actions;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.code;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.editor.PageRef;
import dev.inlay.admin.editor.Zones;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Lists pages and panels, and deletes them. */
public final class PageScreens {
  private static final Link PAGES = Link.cms("pages");

  private PageScreens() {}

  public static Reply list(Visit visit) {
    String zone = visit.param("zone", "site");
    String wanted = visit.param("q").toLowerCase(Locale.ROOT);
    Function<JsonNode, PageRef> ref = page -> new PageRef(zone, Trees.text(page, "name"), "");
    Tabs tabs = new Tabs(say("ZONES"));
    Zones.open(visit)
        .forEach(each -> tabs.add(PAGES.with("zone", each), text(each), each.equals(zone)));
    Table table =
        new Table(wanted.isEmpty() ? say("NO_PAGES") : say("NO_MATCH"))
            .column(
                say("TITLE"),
                page -> link(ref.apply(page).screen("edit"), text(page.path("title"))))
            .column(say("NAME"), page -> code(page.path("name")))
            .column(say("FORMAT"), page -> Text.constant(Trees.text(page, "format")))
            .column(say("OPEN_TO"), page -> Widgets.access(page.path("access")))
            .column(say("TRANSLATIONS"), "languages")
            .tools(
                page ->
                    actions(
                        tag("a.button.quiet", say("VIEW"))
                            .with("href", "inlay:" + ref.apply(page).pageLink()),
                        quiet(ref.apply(page).screen("history"), say("HISTORY"))));
    List<JsonNode> pages =
        visit.api().all(visit.inApp("zones", zone, "pages")).stream()
            .filter(page -> !ref.apply(page).isPanel())
            .filter(
                page ->
                    (Trees.text(page, "name") + " " + Trees.text(page, "title"))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .toList();
    return Reply.page(
            say("PAGES"),
            tabs.node(),
            Filter.of(visit, say("FILTER"), Input.line("q", say("TITLE_OR_NAME"))),
            table.paged(visit, pages))
        .withTools(
            quiet(PAGES.to("deleted"), say("DELETED_PAGES")),
            button(PAGES.to("edit").with("zone", zone), say("NEW_PAGE")));
  }

  public static Reply panels(Visit visit) {
    Table table = new Table(say("NO_ZONES")).column(say("ZONE"), zone -> code(zone.path("name")));
    for (String side : List.of("top", "left", "right", "bottom")) {
      table.column(
          Text.constant(side),
          zone -> {
            PageRef panel = new PageRef(Trees.text(zone, "name"), "panel_" + side, "");
            return Trees.texts(zone.path("pages")).contains(panel.name())
                ? button(panel.screen("edit"), say("EDIT"))
                : link(panel.screen("edit"), say("ADD"));
          });
    }
    return Reply.page(
        say("PANELS"),
        muted(say("PANELS_INTRO")),
        table.of(Zones.open(visit).stream().map(zone -> withPages(visit, zone)).toList()));
  }

  public static Reply delete(Visit visit) {
    PageRef ref = PageRef.of(visit);
    String name = ref.pageLink() + (ref.isTranslation() ? " (" + ref.language() + ")" : "");
    Form form = new Form(visit).openedAt(visit.api().tagged(ref.page(visit)).etag());
    return new Confirmation(
            say("DELETE_QUESTION", name), say("DELETE_PAGE"), say("DELETE"), ref.screen("edit"))
        .ask(
            form,
            none -> {
              form.asOpened().delete(ref.published(visit));
              return Reply.done(
                  ref.isTranslation() ? ref.in("").screen("edit") : ref.list(),
                  say("DELETED", name));
            });
  }

  private static JsonNode withPages(Visit visit, String zone) {
    List<String> names = Trees.column(visit.api().all(visit.inApp("zones", zone, "pages")), "name");
    return Trees.object().put("name", zone).set("pages", Trees.array(names.stream()));
  }
}
