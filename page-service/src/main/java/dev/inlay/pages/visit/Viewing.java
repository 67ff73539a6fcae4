package dev.inlay.pages.visit;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.holes.VisitFacts;
import dev.inlay.kit.purge.Purges;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.world.AppView;
import io.vertx.core.MultiMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** As much of a visit as its blocks need. It knows nothing of the call that brought it. */
public class Viewing {
  private final VisitFacts told;
  private final AppView app;
  private final Cancellation cancellation;
  private final Supplier<@Nullable MultiMap> head;
  private final VisitSession session;
  private long mustSee;

  /** {@code head} gives the headers that go back to the gateway, or null once they have gone. */
  public Viewing(
      VisitFacts told, AppView app, Cancellation cancellation, Supplier<@Nullable MultiMap> head) {
    this.told = told;
    this.app = app;
    this.cancellation = cancellation;
    this.head = head;
    this.session = new VisitSession(told.session(), head);
    this.mustSee = told.mustSee();
  }

  public AppView app() {
    return app;
  }

  public @Nullable Member member() {
    return told.member();
  }

  public VisitSession session() {
    return session;
  }

  /** Cancelled when the response has ended or the visitor has left. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /**
   * The scheme and authority that the visitor asked for. Nothing that is cached may depend on it.
   */
  public @Nullable String origin() {
    return told.origin();
  }

  public String id() {
    return told.requestId();
  }

  public String traceparent() {
    return told.traceparent();
  }

  /** Whether the gateway asks for one of the things that {@link Internal#WANT} can name. */
  public boolean wants(String what) {
    return false;
  }

  /** The number of the last purge that this visitor caused; 0 if there is none to speak of. */
  public long mustSee() {
    return mustSee;
  }

  /** Notes a purge made for this visitor, and tells the gateway, if there is still time. */
  public void purged(long number, List<String> tags) {
    mustSee = Math.max(mustSee, number);
    MultiMap headers = head.get();
    if (headers == null) {
      return;
    }
    if (number == Purges.PENDING) {
      headers.add(Internal.UNPURGED, Percent.encode(Json.write(Purge.hard(tags))));
    } else {
      long earlier = Internal.revision(headers.get(Internal.PURGES_REVISION));
      headers.set(Internal.PURGES_REVISION, Long.toString(Math.max(number, earlier)));
    }
  }

  /** The language that the address names, else the one that the gateway negotiated. */
  public String language(@Nullable Target target) {
    List<String> known = app.settings().languages();
    return requireNonNullElse(
        target == null ? null : target.language(),
        known.contains(told.language()) ? told.language() : known.get(0));
  }

  /** All that a live call on a page, or on none, is told. */
  public Facts facts(@Nullable Target target) {
    return Facts.of(
        app.name(),
        language(target),
        told.member(),
        told.device(),
        target == null ? null : target.pageLink());
  }
}
