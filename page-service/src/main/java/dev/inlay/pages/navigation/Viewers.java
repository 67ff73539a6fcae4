package dev.inlay.pages.navigation;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.hooks.Hooks;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes viewers, and asks addons on their behalf. */
@Singleton
public final class Viewers {
  /**
   * An app's sitemap.
   *
   * @param missing the addons whose entries could not be had
   */
  public record Tree(List<Node> items, List<String> missing) {}

  private final Hooks hooks;
  private final Workers workers;

  Viewers(Hooks hooks, Workers workers) {
    this.hooks = hooks;
    this.workers = workers;
  }

  /** A viewer in a language if the app has it, else in the app's first. */
  public Future<Viewer> of(AppView app, @Nullable Member member, @Nullable String wanted) {
    List<String> known = app.settings().languages();
    String language = wanted != null && known.contains(wanted) ? wanted : known.get(0);
    return Future.succeededFuture(
        new Viewer(
            app,
            member,
            language,
            new Viewer.Words() {
              @Override
              public String own(String key, Object... arguments) {
                return key;
              }

              @Override
              public String of(Addon addon, String key) {
                return key;
              }
            }));
  }

  public Future<Tree> sitemap(Viewer viewer, String traceparent) {
    return ask(viewer, "sitemap", Map.of(), traceparent)
        .compose(
            answers ->
                workers.run(
                    () -> new Tree(Sitemap.of(viewer, answers.items()), answers.missing())));
  }

  public Future<Hooks.Merged> ask(
      Viewer viewer, String point, Map<String, String> question, String traceparent) {
    return hooks.ask(
        viewer.app(), viewer.member(), viewer.language(), point, Json.tree(question), traceparent);
  }
}
