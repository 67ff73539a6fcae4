package dev.inlay.pages.preview;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.markup.Checker;
import dev.inlay.pages.markup.Format;
import dev.inlay.pages.rendition.Renditions;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.symbol.Viewer;
import dev.inlay.pages.symbol.Warning;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;

/** Checks a page's source against its app as it is now. */
@Singleton
public final class PageWarnings {
  private static final QuietLog LOG = new QuietLog(PageWarnings.class);

  private final World world;
  private final Renditions renditions;

  PageWarnings(World world, Renditions renditions) {
    this.world = world;
    this.renditions = renditions;
  }

  /** It never fails, since a page that can't be checked can still be saved. */
  public Future<List<Warning>> of(
      String app, String zone, Format format, String body, boolean trusted) {
    return Futures.here(world.latestSite())
        .compose(current -> of(world.view(app), Target.of(zone, ""), format, body, trusted))
        .otherwise(
            failure -> {
              LOG.warn("A page could not be checked: " + failure, "none");
              return List.of();
            });
  }

  Future<List<Warning>> of(
      AppView app, Target target, Format format, String body, boolean trusted) {
    Viewer viewer =
        new Viewer(
            requireNonNullElse(target.language(), app.settings().languages().get(0)),
            null,
            "",
            target,
            "");
    return renditions.check(app, viewer, scope -> Checker.check(format, body, trusted, scope));
  }
}
