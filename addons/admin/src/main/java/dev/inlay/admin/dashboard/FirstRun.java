package dev.inlay.admin.dashboard;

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
                «STEP_NAME=Name your site|Geef je site een naam»,
                «STEP_NAME_DETAIL=The title stands at the top of every page.|De titel staat boven elke pagina.»,
                !List.of("Inlay", visit.app()).contains(Trees.text(app, "title"))),
            new Step(
                settings,
                «STEP_HOST=Give it a hostname|Geef de site een hostnaam»,
                «STEP_HOST_DETAIL=Members can sign in only on a host that is named.|Leden kunnen alleen inloggen op een host die bij naam is genoemd.»,
                !Trees.texts(app.path("hostnames")).equals(List.of("*"))),
            new Step(
                Link.cms("pages").to("edit"),
                «STEP_PAGE=Write a page|Schrijf een pagina»,
                «STEP_PAGE_DETAIL=In Markdown, Comcode or HTML, with blocks from addons.|In Markdown, Comcode of HTML, met blokken van addons.»,
                !visit.api().get(visit.inApp("revisions").with("limit", 1)).path("items").isEmpty()),
            new Step(
                Link.cms("menus"),
                «STEP_MENU=Make a menu|Maak een menu»,
                «STEP_MENU_DETAIL=Then show it in a panel.|Toon het daarna in een paneel.»,
                !visit.api().get(visit.inApp("menus").with("limit", 1)).path("items").isEmpty()),
            new Step(
                Link.admin("themes"),
                «STEP_THEME=Give it a theme of its own|Geef de site een eigen thema»,
                «STEP_THEME_DETAIL=Make one, then choose it in the app’s settings.|Maak er een en kies het in de instellingen van de app.»,
                !Trees.text(app, "theme").equals("default")));
    Tag list = tag("ol.adm-steps", steps.stream().map(step -> Checklist.step(link(step.link(), step.title()), step.detail(), step.done())));
    return card(«Getting started|Aan de slag», list).onlyIf(!steps.stream().allMatch(Step::done));
  }
}
