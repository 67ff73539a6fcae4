package dev.inlay.pages.navigation;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.hooks.Hooks;
import dev.inlay.pages.language.AddonPacks;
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

  private final AddonPacks packs;

  Viewers(Hooks hooks, Workers workers, AddonPacks packs) {
    this.packs = packs;
    this.hooks = hooks;
    this.workers = workers;
  }

  /** A viewer in a language if the app has it, else in the app's first. */
  public Viewer of(AppView app, @Nullable Member member, @Nullable String wanted) {
    List<String> known = app.settings().languages();
    String language = wanted != null && known.contains(wanted) ? wanted : known.get(0);
    return new Viewer(app, member, language, new Words(app, language, packs));
  }

  public Future<Tree> sitemap(Viewer viewer, String traceparent) {
    viewer.app().addons().modules().values().forEach(module -> viewer.words().want(module.addon()));
    Future<Void> fetched = viewer.words().fetch();
    return ask(viewer, "sitemap", Map.of(), traceparent)
        .compose(fetched::map)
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
