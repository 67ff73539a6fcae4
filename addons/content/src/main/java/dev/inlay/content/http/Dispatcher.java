package dev.inlay.content.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.content.setup.CallTrace;
import dev.inlay.content.setup.Hashes;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Runs calls on bounded pools of workers, and turns their failures into problems. */
@Singleton
public final class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);
  private static final String BEARER = "Bearer ";
  private static final long LARGE = 1 << 20;

  /** Who a route's token is made out to, and what else it must claim. */
  public enum Proof {
    /** A visitor's call to this addon. */
    VISIT("app"),
    /** A visitor's call to the addon that the path's second segment names. */
    OWNERS_VISIT("app"),
    SCHEMA(CallbackToken.SCHEMA_CLAIM),
    EVENT(CallbackToken.EVENT_CLAIM);

    private final String claim;

    Proof(String claim) {
      this.claim = claim;
    }
  }

  private final Vertx vertx;
  private final Claims proven;
  private final Path incoming;
  private final ExecutorService quick = pool("content-worker", 32, 1_024);

  /** Uploads and exports go at their visitors' pace, and must not take the workers from pages. */
  private final ExecutorService slow = pool("content-transfer", 32, 32);

  Dispatcher(Vertx vertx, Claims proven, Spool spool) {
    this.vertx = vertx;
    this.proven = proven;
    this.incoming = spool.folder();
  }

  private static ExecutorService pool(String name, int threads, int waiting) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(waiting),
            new DefaultThreadFactory(name, true));
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  public Handler<RoutingContext> handler(Proof proof, Function<Call, Reply> action) {
    return routing -> {
      HttpServerRequest request = routing.request().pause();
      Body body = new Body(vertx, vertx.getOrCreateContext(), request, incoming);
      String trace = request.getHeader(InlayHeaders.TRACEPARENT);
      try {
        (isSlow(request) ? slow : quick)
            .execute(() -> CallTrace.within(trace, () -> serve(proof, action, request, body)));
      } catch (RejectedExecutionException full) {
        Reply.problem(Problem.of(503, "Too many calls are waiting. Try again shortly."))
            .with("retry-after", "1")
            .send(request.response());
        body.close();
      }
    };
  }

  private static boolean isSlow(HttpServerRequest request) {
    String length = request.getHeader("content-length");
    return request.path().matches(".*(\\.csv|/export|/links(\\.json)?)")
        || request.headers().contains("transfer-encoding")
        || (length != null && Long.parseLong(length) > LARGE);
  }

  private void serve(
      Proof proof, Function<Call, Reply> action, HttpServerRequest request, Body body) {
    HttpServerResponse response = request.response();
    try (body) {
      action.apply(admit(proof, request, body)).send(response);
    } catch (RuntimeException failure) {
      if (response.closed()) {
        return;
      }
      Problem problem = problemOf(failure, request);
      if (response.headWritten()) {
        // Only a broken connection tells the reader that what came was not all.
        response.reset();
      } else {
        response.headers().clear();
        Reply.problem(problem).send(response);
      }
    }
  }

  private Call admit(Proof proof, HttpServerRequest request, Body body) {
    List<String> path =
        Arrays.stream(request.path().split("/", -1))
            .filter(each -> !each.isEmpty())
            .map(Percent::decodeOctets)
            .toList();
    String header = requireNonNullElse(request.getHeader("authorization"), "");
    String token = header.startsWith(BEARER) ? header.substring(BEARER.length()) : "";
    JsonNode claims =
        proven.of(token, proof == Proof.OWNERS_VISIT && path.size() > 1 ? path.get(1) : "content");
    boolean signsBody = proof == Proof.SCHEMA || proof == Proof.EVENT;
    if (!claims.has(proof.claim)
        || (signsBody
            && !Hashes.of(body.bytes()).equals(claims.path(proof.claim).path("sha256").asText()))) {
      throw new ProblemException(401, "The token is for another call.");
    }
    return new Call(request, path, Query.parse(request.query()), token, claims, body);
  }

  private static Problem problemOf(RuntimeException failure, HttpServerRequest request) {
    if (failure instanceof ProblemException refusal) {
      return refusal.problem();
    }
    String state = failure instanceof PgException error ? String.valueOf(error.getSqlState()) : "";
    if (state.startsWith("22") || state.startsWith("54")) {
      return Problem.of(
          400,
          "The database can't take a value of this request: "
              + ((PgException) failure).getErrorMessage());
    }
    String call =
        request.method()
            + " "
            + request.path()
            + " in trace "
            + request.getHeader(InlayHeaders.TRACEPARENT);
    if (failure instanceof Waiting.Unavailable) {
      LOG.warnf("%s: %s %s", call, failure.getMessage(), failure.getCause());
      return Problem.of(503, failure.getMessage() + " Try again shortly.");
    }
    // A deadlock, a timeout, a shutdown, or a table that a migration has just changed.
    if (state.matches("(08|40|53|55|57).*|42P01|42703")) {
      LOG.warnf("%s: %s", call, failure.getMessage());
      return Problem.of(
          503, "The database could not do this now, and nothing was changed. Try again shortly.");
    }
    LOG.errorf(failure, "%s failed", call);
    return Problem.of(500, "Something went wrong. The content addon's log has the cause.");
  }
}
