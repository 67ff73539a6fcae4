package dev.inlay.pages.builtin;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Futures;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.navigation.Node;
import dev.inlay.pages.navigation.Viewer;
import dev.inlay.pages.navigation.Viewers;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code sitemap.xml} and {@code robots.txt}. Whoever asks, they hold only what a guest may see.
 */
@Singleton
final class CrawlerFiles {
  private static final String ROBOTS = "robots.txt";
  private static final int MAX_ENTRIES = 500_000;

  private record Key(String app, long siteRevision, long addonsRevision) {}

  private final Viewers viewers;
  private final Workers workers;

  /** Addons' entries change unannounced, so a list is kept only briefly. */
  private final AsyncCache<Key, List<SitemapXml.Entry>> lists =
      Caffeine.newBuilder()
          .maximumWeight(MAX_ENTRIES)
          .weigher((Key key, List<SitemapXml.Entry> list) -> 1 + list.size())
          .expireAfterWrite(Duration.ofMinutes(1))
          .buildAsync();

  CrawlerFiles(Viewers viewers, Workers workers) {
    this.viewers = viewers;
    this.workers = workers;
  }

  /**
   * A site's own file among its media wins. Closed zones are not named: that would advertise them.
   */
  static Answer robots(AppView app, String origin) {
    String prefix = app.routes().prefix();
    if (app.files().media(app.name(), app.settings().theme(), ROBOTS) != null) {
      return Answers.with(
          Answers.empty(302), "location", prefix + "/" + RouteTable.MEDIA + "/" + ROBOTS);
    }
    return Answers.text(
        "text/plain",
        """
        User-agent: *
        Disallow: /api/
        Disallow: %s/%s/

        Sitemap: %s/sitemap.xml
        """
            .formatted(prefix, Internal.GATEWAY_ZONE, origin + prefix));
  }

  /** The sitemap, or one of its parts. */
  Future<Answer> sitemap(AppView app, String origin, @Nullable Integer part, String traceparent) {
    return Futures.shared(
            lists,
            new Key(app.name(), app.siteRevision(), app.addonsRevision()),
            () -> list(app, traceparent))
        .map(entries -> new SitemapXml(origin, origin + app.routes().prefix(), entries))
        .compose(xml -> workers.run(() -> part == null ? Optional.of(xml.whole()) : xml.part(part)))
        .map(
            xml ->
                xml.map(text -> Answers.text("application/xml", text))
                    .orElseGet(() -> Answers.empty(404)));
  }

  private Future<List<SitemapXml.Entry>> list(AppView app, String traceparent) {
    Viewer guest = viewers.of(app, null, null);
    return viewers
        .sitemap(guest, traceparent)
        .compose(
            tree ->
                workers.run(
                    () ->
                        tree.items().stream()
                            .flatMap(Node::flatten)
                            .flatMap(node -> entries(guest, node))
                            .distinct()
                            .toList()));
  }

  /** A page's address, and that of each of its translations. */
  private static Stream<SitemapXml.Entry> entries(Viewer guest, Node node) {
    if (node.link() == null) {
      return Stream.empty();
    }
    AppView app = guest.app();
    Target target = guest.resolve(node.link());
    StoredPage page = app.page(target.zone(), target.page());
    Stream<Target> translations =
        app.settings().languages().stream()
            .skip(1)
            .filter(language -> page != null && page.languages().contains(language))
            .map(target::withLanguage);
    return Stream.concat(Stream.of(target), translations)
        .map(
            each ->
                new SitemapXml.Entry(app.routes().link(each, guest.language()), node.modified()));
  }
}
