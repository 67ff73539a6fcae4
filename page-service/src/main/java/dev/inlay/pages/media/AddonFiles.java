package dev.inlay.pages.media;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.kit.service.Futures;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Encodings;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.visit.PassThrough;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Fetches addons' public files, and keeps small ones for a minute. No token is sent for them. */
@Singleton
public final class AddonFiles {
  private static final int TIMEOUT_MS = 5_000;
  private static final long MAX_BYTES = 32 << 20;

  /** What an addon had at an address. The file is null if it had nothing. */
  public record Fetched(@Nullable SiteFile file, String type) {}

  private record Key(String addon, long revision, URI address) {}

  private final Workers workers;
  private final Limits limits;
  private final AsyncCache<Key, Fetched> files =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher(
              (Key key, Fetched fetched) ->
                  1_024 + (fetched.file() == null ? 0 : (int) fetched.file().size()))
          .expireAfterWrite(Duration.ofMinutes(1))
          .buildAsync();

  AddonFiles(Workers workers, Limits limits) {
    this.workers = workers;
    this.limits = limits;
  }

  /** Requests for one file share one call, which therefore none of them can cancel. */
  public Future<Fetched> fetch(Addon addon, URI address) {
    return Futures.shared(
        files, new Key(addon.name(), addon.revision(), address), () -> load(addon, address));
  }

  private Future<Fetched> load(Addon addon, URI address) {
    return addon
        .channel()
        .send(Call.get(address, HttpHeaders.headers(), TIMEOUT_MS), new Cancellation())
        .compose(answer -> workers.run(() -> read(address, (Answer.Whole) answer)));
  }

  private Fetched read(URI address, Answer.Whole answer) {
    if (answer.status() >= 500) {
      throw new AddonFailure(
          AddonFailure.Kind.BAD_ANSWER,
          "it answered " + answer.status() + " for " + address.getPath());
    }
    String type =
        requireNonNullElse(answer.headers().get(HttpHeaders.CONTENT_TYPE), MediaTypes.UNKNOWN);
    SiteFile file =
        answer.status() == 200
            ? SiteFile.of(
                address.getPath(), Encodings.decode(answer, limits.fragment().asLongValue()))
            : null;
    return new Fetched(file, type);
  }

  /** Calls for a file that is too large to keep. */
  Future<Answer> stream(Addon addon, URI address, Visit visit) {
    MultiMap headers = HttpHeaders.headers();
    PassThrough.forwardRange(visit, headers);
    return addon
        .channel()
        .send(
            new Call(HttpMethod.GET, address, headers, TIMEOUT_MS, null, answer -> true),
            visit.cancellation());
  }
}
