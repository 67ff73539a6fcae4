package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.button;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.notice;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.dashboard.Traffic;
import dev.inlay.admin.form.Confirmation;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/**
 * A second version of an addon beside the first: start it, widen it, promote it or roll it back.
 */
public final class RolloutScreens {
  private static final String LIMIT = "maxErrorRate";

  private RolloutScreens() {}

  public static Reply edit(Visit visit) {
    JsonNode addon = visit.api().get(AddonPages.address(visit));
    JsonNode rollout = visit.api().find(address(visit)).document();
    boolean running = rollout.isObject();
    Form form =
        new Form(
            visit,
            running
                ? Trees.copy(rollout).retain("percent", "groups", LIMIT, "minCalls")
                : Trees.object().put("percent", 10).put(LIMIT, 0.05));
    if (!running) {
      form.add(Input.line("url", say("CANARY_ADDRESS")).required());
    }
    form.row(
        Input.number("percent", say("PERCENTAGE_OF_VISITORS")),
        Input.of("groups", say("AND_ALL_OF_THESE_GROUPS"), Typed.WORDS).hint(say("COMMAS_HINT")),
        Input.number(LIMIT, say("ERROR_RATE")).hint(say("ERROR_RATE_HINT")));
    return form.handle(
        typed -> {
          typed.withArrayProperty("groups");
          visit.api().put(address(visit), typed.has(LIMIT) ? typed : typed.put(LIMIT, 1));
          return Reply.done(visit.here(), say("SAVED"));
        },
        () ->
            AddonPages.page(
                    visit,
                    addon,
                    running
                        ? notice(
                            Widgets.Tone.GOOD,
                            say("ROLLING_OUT", rollout.path("version"), addon.path("version")))
                        : muted(say("ROLLOUT_INTRO")),
                    form.draw(Form.submit(running ? say("SAVE") : say("START_THE_ROLLOUT"))),
                    health(visit))
                .withTools(
                    Node.of(
                            quiet(visit.here().to("rollback"), say("ROLL_BACK")),
                            button(visit.here().to("promote"), say("PROMOTE")))
                        .onlyIf(running)));
  }

  public static Reply promote(Visit visit) {
    return end(
        visit,
        say("PROMOTE"),
        say("PROMOTE_EFFECT"),
        say("PROMOTED"),
        () -> visit.api().post(address(visit).slash("promote"), Trees.object()));
  }

  public static Reply rollBack(Visit visit) {
    return end(
        visit,
        say("ROLL_BACK"),
        say("ROLL_BACK_EFFECT"),
        say("ROLLED_BACK"),
        () -> visit.api().delete(address(visit)));
  }

  private static Reply end(Visit visit, Text verb, Text effect, Text done, Runnable step) {
    Link back = visit.here().to("rollout");
    return new Confirmation(say("END_ROLLOUT", visit.param("addon")), effect, verb, back)
        .ask(
            visit,
            () -> {
              step.run();
              return Reply.done(back, done);
            });
  }

  private static Node health(Visit visit) {
    List<JsonNode> versions =
        visit
            .api()
            .glance(at("statistics").with("minutes", 60))
            .path("addons")
            .valueStream()
            .filter(row -> Trees.text(row, "addon").equals(visit.param("addon")))
            .toList();
    return Node.of(tag("h2", say("HEALTH")), Traffic.addons(versions));
  }

  private static Address address(Visit visit) {
    return AddonPages.address(visit).slash("rollout");
  }
}
