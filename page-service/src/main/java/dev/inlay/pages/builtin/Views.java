package dev.inlay.pages.builtin;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.hooks.Hooks;
import dev.inlay.pages.navigation.Breadcrumbs;
import dev.inlay.pages.navigation.MenuView;
import dev.inlay.pages.navigation.Node;
import dev.inlay.pages.navigation.Viewer;
import dev.inlay.pages.navigation.Viewers;
import dev.inlay.pages.navigation.Words;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.site.Menu;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data that the built-in templates are given. */
record Views(Viewer viewer) {
  /** The sitemap's page is for people. These keep it within what a template may render. */
  private static final int MAX_SIBLINGS = 200;

  private static final int MAX_ROWS = 5_000;

  private record MenuData(
      String name, String style, String label, @Nullable String heading, List<TreeRow> rows) {}

  private record SitemapData(List<TreeRow> rows, @Nullable String note) {}

  private record ProfileData(
      String id,
      String name,
      List<String> groups,
      List<Map<String, String>> links,
      Map<String, String> labels,
      @Nullable String note) {}

  /** A first rendering shows which addons' strings a view needs, so that it waits for no others. */
  Future<Answer> worded(Supplier<Answer> view) {
    Answer first = view.get();
    Words words = viewer.words();
    boolean lacked = !words.isComplete();
    return words.fetch().map(done -> lacked ? briefUnless(words.isComplete(), view.get()) : first);
  }

  /** A menu that is missing or empty is an empty block. */
  Answer menu(Query params) {
    String name = requireNonNullElse(params.first("name"), "");
    Menu menu = viewer.app().content().menus().get(name);
    if (menu == null) {
      return Answers.empty(204);
    }
    boolean bar = "bar".equals(params.first("style"));
    long depth = bar ? 1 : Long.parseLong(requireNonNullElse(params.first("depth"), "1"));
    MenuView view = new MenuView(viewer);
    List<Node> items = view.items(menu.items(), (int) Math.max(1, Math.min(depth, Menu.MAX_DEPTH)));
    String title = menu.title() == null ? null : view.text(menu.title());
    return items.isEmpty()
        ? Answers.empty(204)
        : Answers.view(
            "menu",
            new MenuData(
                name,
                bar ? "bar" : "tree",
                title == null ? text("MENU_NAMED", name) : title,
                bar ? null : title,
                TreeRow.of(items)));
  }

  /** The front page has none. */
  Answer breadcrumbs(PageLink page) {
    List<Node> steps = Breadcrumbs.to(viewer, page.zone(), page.page());
    return steps.size() < 2
        ? Answers.empty(204)
        : Answers.view(
            "breadcrumbs", Map.of("label", text("BREADCRUMBS"), "rows", TreeRow.of(steps)));
  }

  Answer sitemap(Viewers.Tree tree) {
    boolean whole = tree.missing().isEmpty();
    List<TreeRow> rows = TreeRow.of(abridge(tree.items(), new AtomicInteger(MAX_ROWS)));
    Answer answer =
        titled(
            "SITEMAP",
            Answers.view(
                "sitemap", new SitemapData(rows, whole ? null : text("SITEMAP_INCOMPLETE"))));
    return briefUnless(whole && viewer.words().isComplete(), answer);
  }

  private List<Node> abridge(List<Node> nodes, AtomicInteger room) {
    int count = Math.max(0, Math.min(Math.min(nodes.size(), MAX_SIBLINGS), room.get()));
    room.addAndGet(-count - (count < nodes.size() ? 1 : 0));
    List<Node> shown = new ArrayList<>();
    for (Node node : nodes.subList(0, count)) {
      shown.add(
          new Node(
              node.kind(),
              node.title(),
              node.link(),
              node.url(),
              null,
              abridge(node.children(), room)));
    }
    if (count < nodes.size()) {
      shown.add(
          new Node(
              Node.Kind.ITEM,
              text("SITEMAP_MORE", nodes.size() - count),
              null,
              null,
              null,
              List.of()));
    }
    return shown;
  }

  /** The items of a hook that lead to a page. No other address is taken from an addon's answer. */
  private static List<Map<String, String>> links(Hooks.Merged answers) {
    return answers.items().stream()
        .filter(item -> item.path("title").isTextual() && item.path("link").isTextual())
        .map(item -> Map.of("title", item.get("title").asText(), "href", item.path("url").asText()))
        .toList();
  }

  Answer feeds(Hooks.Merged answers) {
    List<Map<String, String>> links = links(answers);
    return briefUnless(
        answers.missing().isEmpty(),
        links.isEmpty()
            ? Answers.empty(204)
            : Answers.view("feeds", Map.of("label", text("FEEDS"), "links", links)));
  }

  /** What lacks an addon's part is asked for again soon. */
  private static Answer briefUnless(boolean whole, Answer answer) {
    return whole ? answer : Answers.with(answer, "cache-control", "max-age=5");
  }

  Answer profile(Member member, Hooks.Merged answers) {
    Map<String, String> labels =
        Map.of(
            "name",
            text("PROFILE_NAME"),
            "groups",
            text("PROFILE_GROUPS"),
            "links",
            text("PROFILE_LINKS"));
    return titled(
        "PROFILE",
        Answers.view(
            "profile",
            new ProfileData(
                member.id(),
                member.name(),
                member.groups(),
                links(answers),
                labels,
                answers.missing().isEmpty() ? null : text("PROFILE_INCOMPLETE"))));
  }

  private Answer titled(String key, Answer answer) {
    return Answers.with(answer, InlayHeaders.TITLE, Percent.encode(text(key)));
  }

  private String text(String key, Object... arguments) {
    return viewer.words().own(key, arguments);
  }
}
