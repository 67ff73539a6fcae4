package dev.inlay.pages.cache;

import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.purge.Voucher;
import dev.inlay.kit.service.Labelled;
import dev.inlay.pages.addon.Answer;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Shared copies, in the cache service. */
@Singleton
final class RemoteSections implements SharedSections {
  private static final Duration READ = Duration.ofMillis(250);
  private static final Duration WRITE = Duration.ofSeconds(2);

  /** What is kept in front of a body. */
  record Label(
      int status,
      Map<String, List<String>> headers,
      List<String> tags,
      long since,
      long freshUntil,
      long usableUntil) {}

  private final Purges purges;

  RemoteSections(Purges purges) {
    this.purges = purges;
  }

  @Override
  public Future<Optional<Kept>> get(SectionKey key) {
    if (!purges.follower().isConnected()) {
      return Future.succeededFuture(Optional.empty());
    }
    return purges
        .cacheService()
        .send(HttpMethod.GET, Internal.SECTIONS + key.digest(), HttpHeaders.headers(), null, READ)
        .map(
            response ->
                response.status() == 200
                    ? Optional.of(read(response.body()))
                    : Optional.<Kept>empty())
        .otherwise(Optional.empty());
  }

  @Override
  public void put(SectionKey key, Kept kept) {
    long lifetime = kept.usableUntil() - System.currentTimeMillis();
    if (purges.follower().isConnected() && lifetime > 0) {
      purges
          .cacheService()
          .send(
              HttpMethod.PUT,
              Internal.SECTIONS + key.digest() + "?lifetime=" + lifetime,
              HttpHeaders.headers(),
              write(kept),
              WRITE);
    }
  }

  private static Kept read(Buffer stored) {
    Labelled<Label> copy = Labelled.read(stored, Label.class);
    Label label = copy.label();
    MultiMap headers = HttpHeaders.headers();
    label.headers().forEach(headers::add);
    return new Kept(
        new Answer.Whole(label.status(), headers, copy.bytes()),
        new Voucher(label.tags(), label.since()),
        label.freshUntil(),
        label.usableUntil());
  }

  private static Buffer write(Kept kept) {
    Answer.Whole answer = kept.answer();
    Map<String, List<String>> headers =
        answer.headers().names().stream()
            .collect(Collectors.toMap(name -> name, answer.headers()::getAll));
    return new Labelled<>(
            new Label(
                answer.status(),
                headers,
                kept.tags(),
                kept.since(),
                kept.freshUntil(),
                kept.usableUntil()),
            answer.body())
        .write();
  }
}
