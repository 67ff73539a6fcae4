package dev.inlay.pages.serve;

import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Podlets;
import dev.inlay.pages.compose.Sections;
import dev.inlay.pages.compose.Source;
import dev.inlay.pages.visit.Locations;
import dev.inlay.pages.visit.PassThrough;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Requests that pass through to an addon and are no part of a page: its API, and a podlet's proxy
 * routes.
 */
@Singleton
final class Relays {
  private static final int TIMEOUT_MS = 30_000;
  private static final List<String> INWARD =
      List.of("accept", "if-match", "if-none-match", "range", "if-range", "content-disposition");
  private static final List<String> OUTWARD = List.of("etag", "last-modified", "link", "allow");

  /** Some servers decode or fold these before they route, which would lead out of the folder. */
  private static final Pattern CLIMBS =
      Pattern.compile("(?i)(^|/|%2f|%5c)(\\.|%2e){1,2}(/|;|%2f|%5c|$)");

  private final Sections sections;

  Relays(Sections sections) {
    this.sections = sections;
  }

  /** Serves a path of an addon's name and what follows it in {@code /api/v1/NAME}. */
  Future<Void> api(Visit visit) {
    String[] parts = visit.path().split("/", 3);
    Addon addon = visit.app().addon(parts[1]);
    String folder = addon == null ? null : addon.manifest().api();
    if (addon == null || folder == null) {
      throw new ProblemException(404, "The API has no such call. /api/v1/openapi.json lists them.");
    }
    return relay(
        visit,
        addon,
        addon.resolve(folder).toString(),
        parts.length > 2 ? parts[2] : "",
        "/api/v1/" + addon.name() + "/");
  }

  /** Serves a path that starts with {@link Podlets#PROXY}. */
  Future<Void> podlet(Visit visit) {
    String[] parts = visit.path().substring(Podlets.PROXY.length()).split("/", 3);
    for (Addon addon : visit.app().addons().all().values()) {
      Podlet podlet = addon.manifest().podlet();
      String target =
          podlet != null && parts.length > 1 && podlet.name().equals(Percent.decodeOctets(parts[0]))
              ? podlet.proxy().get(Percent.decodeOctets(parts[1]))
              : null;
      if (target != null) {
        String root = visit.app().routes().prefix() + Podlets.PROXY + parts[0] + "/" + parts[1];
        return parts.length > 2
            ? relay(
                visit, addon, target.endsWith("/") ? target : target + "/", parts[2], root + "/")
            : relay(visit, addon, target, "", root);
      }
    }
    throw ErrorPages.notFound();
  }

  /** Serves a file of the built-in addon, such as {@code /robots.txt}. */
  Future<Void> builtIn(Visit visit, Addon addon) {
    visit.requireMethod(List.of("GET"));
    return relay(visit, addon, addon.resolve("/").toString(), visit.path().substring(1), "/");
  }

  private Future<Void> relay(
      Visit visit, Addon addon, String folder, String rest, String publicFolder) {
    if (CLIMBS.matcher(rest).find()) {
      throw new ProblemException(
          400, new Fault("path", rest, "a path that doesn't step through folders"));
    }
    String query = visit.request().query();
    URI address = URI.create(folder + rest + (query == null ? "" : "?" + query));
    return sections
        .send(
            visit,
            Source.live(visit, addon, address, null),
            headers -> call(visit, address, headers),
            visit.cancellation())
        .compose(
            answer -> {
              MultiMap headers = visit.request().response().headers();
              OUTWARD.forEach(name -> headers.add(name, answer.headers().getAll(name)));
              String location = answer.headers().get(HttpHeaders.LOCATION);
              if (location != null) {
                headers.set(
                    HttpHeaders.LOCATION, toPublic(address, location, folder, publicFolder));
              }
              return PassThrough.send(visit, answer, "private, no-cache");
            });
  }

  private static Call call(Visit visit, URI address, MultiMap headers) {
    HttpServerRequest request = visit.request();
    boolean hasBody = request.headers().contains(Internal.HAS_BODY);
    Stream.concat(INWARD.stream(), hasBody ? Internal.BODY_HEADERS.stream() : Stream.empty())
        .forEach(name -> headers.add(name, request.headers().getAll(name)));
    return new Call(
        request.method(), address, headers, TIMEOUT_MS, hasBody ? request : null, answer -> true);
  }

  private static String toPublic(URI address, String location, String folder, String publicFolder) {
    String path = Locations.withoutOrigin(address, location);
    String own = URI.create(folder).getRawPath();
    return path.startsWith(own) && !path.startsWith(publicFolder) && !path.startsWith("//")
        ? publicFolder + path.substring(own.length())
        : path;
  }
}
