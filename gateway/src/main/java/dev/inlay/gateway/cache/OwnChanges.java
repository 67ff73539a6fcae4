package dev.inlay.gateway.cache;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.visitor.Cookies;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.purge.Purges;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.service.Signer;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a visitor see their own change on the very next page, whichever replica serves it. For a few
 * seconds they carry the number of the purge that it caused, and a replica that hasn't heard of
 * that purge catches up, or does without its caches.
 */
@Singleton
public final class OwnChanges {
  private static final String COOKIE = "inlay_changed";
  private static final Pattern VALUE = Pattern.compile("(([0-9]{1,19})\\.([0-9]{1,12}))\\.(.+)");
  private static final long SECONDS = 10;
  private static final long SECONDS_IF_PENDING = 60;

  private final Purges purges;
  private final Signer signer;

  OwnChanges(Purges purges, ServiceSecret secret) {
    this.purges = purges;
    this.signer = secret.signer("changed");
  }

  /** The number of the purge that this visitor must see; 0 for none. */
  public long of(Visitor visitor) {
    String cookie = visitor.cookie(COOKIE);
    Matcher value = cookie == null ? null : VALUE.matcher(cookie);
    // Signed and dated, or anyone could step round the caches for good.
    if (value == null || !value.matches() || !signer.verifies(value.group(1), value.group(4))) {
      return 0;
    }
    return Long.parseLong(value.group(3)) < Instant.now().getEpochSecond()
        ? 0
        : Long.parseLong(value.group(2));
  }

  /** Whether this gateway's plans are new enough, after catching up if it can. */
  public Future<Boolean> canSee(long number) {
    Future<Void> caughtUp =
        number == Purges.PENDING ? Future.succeededFuture() : purges.follower().catchUp(number);
    return caughtUp.map(done -> purges.table().head() >= number);
  }

  /**
   * Applies the purges that the page service made for a visitor, and has the visitor carry them.
   */
  public Future<Void> absorb(Visitor visitor, MultiMap response) {
    long number = Internal.revision(response.get(Internal.PURGES_REVISION));
    if (response.contains(Internal.UNPURGED)) {
      List<String> tags =
          response.getAll(Internal.UNPURGED).stream()
              .flatMap(purge -> Json.read(Percent.decode(purge), Purge.class).tags().stream())
              .toList();
      return purges.purgeEventually(tags).onSuccess(own -> remember(visitor, own)).mapEmpty();
    }
    if (number > 0) {
      remember(visitor, number);
    }
    return purges.follower().catchUp(number);
  }

  private void remember(Visitor visitor, long number) {
    if (!visitor.hasBearer()) {
      long seconds = number == Purges.PENDING ? SECONDS_IF_PENDING : SECONDS;
      String value = number + "." + (Instant.now().getEpochSecond() + seconds);
      visitor.setCookie(
          Cookies.header(
              COOKIE,
              value + "." + signer.sign(value),
              seconds,
              visitor.source().secure(),
              SessionPolicy.SameSite.LAX));
    }
  }
}
