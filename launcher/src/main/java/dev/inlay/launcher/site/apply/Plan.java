package dev.inlay.launcher.site.apply;

import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The changes that bring a server in line with a site's files, in the order in which they are made.
 */
public record Plan(List<Change> changes) {

  /**
   * How to treat what the server has.
   *
   * @param prune whether to remove, from the apps and themes that the files have, what the files
   *     lack
   * @param confirm whether a schema's change may lose data
   * @param inPlace whether the server serves media, themes and language packs from this very folder
   * @param environment holds the values of options that name a variable
   */
  public record Mode(
      boolean prune, boolean confirm, boolean inPlace, Map<String, String> environment) {}

  /** Compares and checks, or fails with a line for each thing that the server would refuse. */
  public static Plan of(Site site, Api api, Mode mode) throws IOException, InterruptedException {
    Planning planning = new Planning(site, api, mode);
    AddonChanges addons = new AddonChanges(planning);
    FileChanges files = new FileChanges(planning);
    addons.install();
    files.themes();
    for (Site.App app : site.apps()) {
      AppChanges changes = new AppChanges(planning, app);
      changes.plan();
      files.app(app, changes.exists());
      new OptionChanges(planning, app, changes.exists()).plan();
    }
    addons.overrideSchemas();
    return new Plan(planning.finish());
  }

  /** Makes the changes. If one is refused, those before it are undone. */
  public void apply(Api api, Consumer<Change> made) throws InterruptedException {
    Deque<Change> done = new ArrayDeque<>();
    for (Change change : changes) {
      List<String> refusal = attempt(api, change, change.make());
      if (!refusal.isEmpty()) {
        throw new LaunchException(
            "The API refused:\n  " + String.join("\n  ", refusal) + "\n" + undo(api, done));
      }
      done.push(change);
      made.accept(change);
    }
  }

  private static String undo(Api api, Deque<Change> done) throws InterruptedException {
    List<String> left = new ArrayList<>();
    boolean reachable = true;
    for (Change change : done) {
      try {
        if (!reachable || change.undo() == null || !change.undo().to(api).isOk()) {
          left.add(change.summary());
        }
      } catch (IOException | LaunchException unreachable) {
        reachable = false;
        left.add(change.summary());
      }
    }
    if (!left.isEmpty()) {
      return "These changes were made and could not be undone:\n  " + String.join("\n  ", left);
    }
    return done.isEmpty() ? "Nothing was changed." : "The changes before it were undone.";
  }

  private static List<String> attempt(Api api, Change change, Change.Call call)
      throws InterruptedException {
    try {
      Reply reply = call.to(api);
      return reply.isOk() ? List.of() : change.blame().apply(reply);
    } catch (IOException | LaunchException failure) {
      return List.of(change.what() + ": " + failure.getMessage());
    }
  }
}
