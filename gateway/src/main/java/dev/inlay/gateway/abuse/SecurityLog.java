package dev.inlay.gateway.abuse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.Incident;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/**
 * Sends lines to the security log, in batches. One client can't fill it, or push out the others.
 */
@Singleton
public final class SecurityLog {
  private static final Logger LOG = Logger.getLogger(SecurityLog.class);
  private static final int QUEUE = 1_000;
  private static final int LINES_PER_MINUTE = 60;
  private static final int MAX_TEXT = 300;
  private static final long EVERY_MS = 200;
  private static final Duration DEADLINE = Duration.ofSeconds(2);

  private final Vertx vertx;
  private final ServiceClient store;
  private final BlockingQueue<Incident> waiting = new ArrayBlockingQueue<>(QUEUE);
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final Cache<String, Allowance> allowances =
      Caffeine.newBuilder().maximumSize(20_000).expireAfterAccess(Duration.ofMinutes(1)).build();

  SecurityLog(Vertx vertx, Services services) {
    this.vertx = vertx;
    this.store = services.sessions().documents();
  }

  /** Notes something of one of the kinds that {@link Incident} lists. */
  public void note(Visitor visitor, String kind, String detail) {
    long now = System.nanoTime();
    String client = visitor.source().client();
    if (allowances.get(kind + " " + client, key -> new Allowance(now)).take(now, LINES_PER_MINUTE)
        > 0) {
      return;
    }
    HttpServerRequest request = visitor.request();
    Member member = visitor.member();
    Incident line =
        new Incident(
            Instant.now().toString(),
            kind,
            clip(detail),
            clip(visitor.source().authority()),
            clip(request.method().name()),
            clip(request.path()),
            clip(client),
            member == null ? null : member.id(),
            visitor.requestId());
    if (waiting.offer(line) && scheduled.compareAndSet(false, true)) {
      vertx.setTimer(EVERY_MS, timer -> send());
    }
  }

  /** Notes a refused token or a denial. Other failures are none of its business. */
  public void noteRefusal(Visitor visitor, Throwable failure) {
    int status = failure instanceof ProblemException refusal ? refusal.problem().status() : 0;
    if (status == 401 || status == 403) {
      note(
          visitor,
          status == 401 && visitor.hasBearer() ? "token" : "denied",
          String.valueOf(failure.getMessage()));
    }
  }

  /** Throws a 400 for a path that no browser sends, and notes any that tries to climb. */
  public void checkPath(Visitor visitor) {
    String path = visitor.request().path();
    if (Targets.isSuspect(path)) {
      note(visitor, "path", "The path tries to step through folders.");
    }
    Targets.check(path);
  }

  private void send() {
    scheduled.set(false);
    List<Incident> lines = new ArrayList<>();
    waiting.drainTo(lines);
    store
        .post(SessionCalls.LOG, new SessionCalls.Incidents(lines), Integer.class, DEADLINE)
        .onFailure(
            failure ->
                lines.forEach(
                    line ->
                        LOG.warnf(
                            "Not in the security log, which is unavailable: %s",
                            Json.write(line))));
  }

  private static String clip(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) : text;
  }
}
