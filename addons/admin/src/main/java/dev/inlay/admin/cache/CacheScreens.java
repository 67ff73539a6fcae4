package dev.inlay.admin.cache;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.phrase;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.empty;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.quiet;

import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.layout.Tabs;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.ProblemException;
import java.util.Map;

/** The purge form and the explain form. */
public final class CacheScreens {
  private static final Link PURGE = Link.admin("cache");
  private static final Link EXPLAIN = PURGE.to("explain");

  private CacheScreens() {}

  public static Reply purge(Visit visit) {
    Form form =
        new Form(visit)
            .row(
                Input.of("urls", say("ADDRESSES"), Typed.LINES).hint(say("ONE_A_LINE")),
                Input.of("tags", say("TAGS"), Typed.LINES).hint(say("TAGS_HINT")))
            .row(
                Input.of("addons", say("ADDONS"), Typed.WORDS).hint(say("COMMAS_HINT")),
                Input.of("apps", say("APPS"), Typed.WORDS).hint(say("COMMAS_HINT")))
            .add(Input.tick("soft", say("SOFT_PURGE")));
    return form.handle(
        order -> {
          if (order.has("urls")) {
            order.set(
                "urls",
                Trees.array(
                    Trees.texts(order.path("urls")).stream().map(url -> inThisApp(visit, url))));
          }
          visit.api().post(at("cache", "purge"), order);
          return Reply.done(PURGE, say("PURGED"));
        },
        () ->
            page(
                visit,
                muted(say("PURGE_INTRO")),
                form.draw(
                    Form.submit(say("PURGE")), quiet(PURGE.to("all"), say("PURGE_EVERYTHING")))));
  }

  public static Reply purgeAll(Visit visit) {
    return new Confirmation(
            say("PURGE_ALL_QUESTION"), say("PURGE_ALL_EFFECT"), say("PURGE_EVERYTHING"), PURGE)
        .ask(
            visit,
            () -> {
              visit.api().post(at("cache", "purge"), Trees.object().put("all", true));
              return Reply.done(PURGE, say("PURGED"));
            });
  }

  public static Reply explain(Visit visit) {
    Node filter =
        Filter.of(
            visit,
            say("EXPLAIN"),
            Input.line("url", say("PAGE_ADDRESS")).required(),
            Input.of(
                "as",
                say("SEEN_BY"),
                new Choice(Map.of("guest", say("A_GUEST"))).orNone(say("YOU"))));
    if (visit.param("url").isEmpty()) {
      return page(visit, filter, empty(say("EXPLAIN_INTRO")));
    }
    try {
      Address asked =
          at("cache", "explain")
              .with("url", inThisApp(visit, visit.param("url")))
              .with("as", visit.param("as"));
      return page(visit, filter, Waterfall.of(visit.api().get(asked)));
    } catch (ProblemException refused) {
      return page(visit, filter, notice(Widgets.Tone.BAD, phrase(refused.problem())));
    }
  }

  /** The API would look for a bare path on its own host, which may be another app's. */
  private static String inThisApp(Visit visit, String url) {
    if (!url.startsWith("/")) {
      return url;
    }
    String host = Trees.text(visit.api().get(visit.inApp()).at("/hostnames/0"));
    return "http://" + (host.equals("*") ? "any.invalid" : host.replace("*", "any")) + url;
  }

  private static Reply.Page page(Visit visit, Node... body) {
    return Reply.page(
        say("CACHE"),
        new Tabs(say("CACHE"))
            .add(visit, PURGE, say("PURGE"))
            .add(visit, EXPLAIN, say("EXPLAIN"))
            .node(),
        Node.of(body));
  }
}
