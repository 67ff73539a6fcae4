package dev.inlay.pages.addon;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import java.net.URI;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * The files of bundles, which the registry holds. An address names its bundle's digest, so an
 * answer is good for ever, and pages that have been served once don't need the registry again.
 */
final class Bundles {
  private static final long MAX_BYTES = 64 << 20;
  private static final Duration DEADLINE = Duration.ofSeconds(5);

  /** The registry's router would fold these, and so could be led out of the bundles. */
  private static final Pattern CLIMBS = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|;|$)|%2f|%5c");

  private final ServiceClient registry;
  private final AsyncCache<String, Answer.Whole> files =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher((String path, Answer.Whole file) -> 1_024 + file.body().length())
          .buildAsync();

  Bundles(ServiceClient registry) {
    this.registry = registry;
  }

  static boolean holds(URI address) {
    return AddonSnapshot.BUNDLE_HOST.equals(address.getHost());
  }

  Future<Answer> read(String addon, URI address) {
    String path = address.getRawPath();
    if (!path.startsWith("/" + addon + "/") || CLIMBS.matcher(path).find()) {
      return Future.succeededFuture(new Answer.Whole(404, HttpHeaders.headers(), Buffer.buffer(0)));
    }
    return Futures.shared(files, path, () -> fetch(path)).map(file -> file);
  }

  private Future<Answer.Whole> fetch(String path) {
    return registry
        .send(HttpMethod.GET, Internal.BUNDLES + path, HttpHeaders.headers(), null, DEADLINE)
        .map(Bundles::toAnswer)
        .recover(
            failure ->
                Future.failedFuture(
                    new AddonFailure(
                        AddonFailure.Kind.UNREACHABLE,
                        "the registry, which holds its bundle, can't be reached: "
                            + failure.getMessage())));
  }

  private static Answer.Whole toAnswer(ServiceClient.Response response) {
    if (response.status() != 200) {
      return new Answer.Whole(404, HttpHeaders.headers(), Buffer.buffer(0));
    }
    MultiMap headers =
        HttpHeaders.headers().add("content-type", response.headers().getAll("content-type"));
    return new Answer.Whole(200, headers, response.body());
  }
}
