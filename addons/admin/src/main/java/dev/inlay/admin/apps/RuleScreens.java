package dev.inlay.admin.apps;

import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;

import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** An app's two lists that go by path: custom routes and cache rules. */
public final class RuleScreens {
  private RuleScreens() {}

  public static Reply routes(Visit visit) {
    return new RuleList(
            "routes",
            say("NO_ROUTES"),
            List.of(
                Input.line("path", say("PATH")).hint(say("ROUTE_HINT")).required(),
                Input.line("to", say("LEADS_TO")).hint(say("PAGE_LINK_HINT")).required()))
        .serve(visit);
  }

  public static Reply cacheRules(Visit visit) {
    return new RuleList(
            "cacheRules",
            say("NO_CACHE_RULES"),
            List.of(
                Input.line("path", say("PATH")).hint(say("RULE_HINT")).required(),
                Input.number("ttl", say("SECONDS_FRESH")).hint(say("TTL_HINT")).required(),
                Input.number("stale", say("SECONDS_STALE")),
                Input.of("vary", say("VARIES_BY"), Typed.WORDS)
                    .hint(text("language, groups, user, device, page"))))
        .serve(visit);
  }
}
