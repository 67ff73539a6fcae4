package dev.inlay.admin.dashboard;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.card;
import static dev.inlay.admin.layout.Widgets.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.apps.AppPages;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** The first steps with a new app. Each is ticked off by what the API shows, and none is stored. */
final class FirstRun {
  private record Step(Link link, Text title, Text detail, boolean done) {}

  private FirstRun() {}

  static Node guide(Visit visit) {
    JsonNode app = visit.api().get(visit.inApp());
    Link settings = AppPages.LIST.to("edit").with("app", visit.app());
    List<Step> steps =
        List.of(
            new Step(
                settings,
                say("STEP_NAME"),
                say("STEP_NAME_DETAIL"),
                !List.of("Inlay", visit.app()).contains(Trees.text(app, "title"))),
            new Step(
                settings,
                say("STEP_HOST"),
                say("STEP_HOST_DETAIL"),
                !Trees.texts(app.path("hostnames")).equals(List.of("*"))),
            new Step(
                Link.cms("pages").to("edit"),
                say("STEP_PAGE"),
                say("STEP_PAGE_DETAIL"),
                !visit
                    .api()
                    .get(visit.inApp("revisions").with("limit", 1))
                    .path("items")
                    .isEmpty()),
            new Step(
                Link.cms("menus"),
                say("STEP_MENU"),
                say("STEP_MENU_DETAIL"),
                !visit.api().get(visit.inApp("menus").with("limit", 1)).path("items").isEmpty()),
            new Step(
                Link.admin("themes"),
                say("STEP_THEME"),
                say("STEP_THEME_DETAIL"),
                !Trees.text(app, "theme").equals("default")));
    Tag list =
        tag(
            "ol.adm-steps",
            steps.stream()
                .map(
                    step ->
                        Checklist.step(
                            link(step.link(), step.title()), step.detail(), step.done())));
    return card(say("GETTING_STARTED"), list).onlyIf(!steps.stream().allMatch(Step::done));
  }
}
