package dev.inlay.pages.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.BuiltIn;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.navigation.Viewer;
import dev.inlay.pages.navigation.Viewers;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.world.World;
import io.vertx.core.Future;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Routes the built-in addon's calls. */
@Singleton
final class InlayAddon implements BuiltIn {
  private static final Pattern SITEMAP_FILE = Pattern.compile("/sitemap(?:-([0-9]{1,6}))?\\.xml");
  private static final String TEMPLATES = "/templates/";

  private final Provider<World> world;
  private final Provider<Viewers> viewers;
  private final Provider<CrawlerFiles> crawlers;
  private final Manifest manifest = ManifestReader.read(resource("/inlay.yaml"), UTF_8);
  private final Map<String, Answer> files = new HashMap<>();

  InlayAddon(Provider<World> world, Provider<Viewers> viewers, Provider<CrawlerFiles> crawlers) {
    this.world = world;
    this.viewers = viewers;
    this.crawlers = crawlers;
    String index = new String(resource(TEMPLATES + "index.txt"), UTF_8);
    files.put(TEMPLATES + "index.txt", Answers.text("text/plain", index));
    index
        .lines()
        .map(name -> TEMPLATES + name + ".html")
        .forEach(
            path -> files.put(path, Answers.text("text/html", new String(resource(path), UTF_8))));
  }

  private static byte[] resource(String path) {
    try (InputStream in =
        requireNonNull(InlayAddon.class.getResourceAsStream("/builtin" + path), path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  @Override
  public Future<Answer> answer(Call call) {
    String name = call.headers().get(InlayHeaders.APP);
    if (name == null) {
      return Future.succeededFuture(
          files.getOrDefault(call.address().getPath(), Answers.empty(404)));
    }
    return route(
        call,
        viewers
            .get()
            .of(
                world.get().view(name),
                Member.read(call.headers()::get),
                header(call, InlayHeaders.LANGUAGE)));
  }

  private Future<Answer> route(Call call, Viewer viewer) {
    String path = call.address().getPath();
    String trace = header(call, InlayHeaders.TRACEPARENT);
    Matcher sitemapFile = SITEMAP_FILE.matcher(path);
    if (sitemapFile.matches()) {
      Integer part = sitemapFile.group(1) == null ? null : Integer.valueOf(sitemapFile.group(1));
      return crawlers.get().sitemap(viewer.app(), header(call, Internal.ORIGIN), part, trace);
    }
    Views views = new Views(viewer);
    return switch (path) {
      case "/menu" -> views.worded(() -> views.menu(Query.parse(call.address().getRawQuery())));
      case "/breadcrumbs" ->
          views.worded(() -> views.breadcrumbs(PageLink.parse(header(call, InlayHeaders.PAGE))));
      case "/feeds" -> viewers.get().ask(viewer, "feeds", Map.of(), trace).map(views::feeds);
      case "/sitemap" -> viewers.get().sitemap(viewer, trace).map(views::sitemap);
      case "/profile" -> profile(viewer, views, trace);
      case "/robots.txt" ->
          Future.succeededFuture(CrawlerFiles.robots(viewer.app(), header(call, Internal.ORIGIN)));
      default -> Future.succeededFuture(files.getOrDefault(path, Answers.empty(404)));
    };
  }

  /** A grant can open the screen to guests, who have no profile. */
  private Future<Answer> profile(Viewer viewer, Views views, String trace) {
    Member member = viewer.member();
    return member == null
        ? Future.succeededFuture(Answers.empty(404))
        : viewers
            .get()
            .ask(viewer, "profile_links", Map.of("member", member.id()), trace)
            .map(links -> views.profile(member, links));
  }

  private static String header(Call call, String name) {
    return Percent.decode(requireNonNullElse(call.headers().get(name), ""));
  }
}
