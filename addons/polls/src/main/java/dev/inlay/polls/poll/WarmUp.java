package dev.inlay.polls.poll;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.vertx.VertxContextSupport;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Runs the block's queries once before the service reports ready, since the first are slow. */
@Singleton
@Readiness
final class WarmUp implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);

  private final Polls polls;
  private final ObjectMapper json;
  private volatile boolean done;

  WarmUp(Polls polls, ObjectMapper json) {
    this.polls = polls;
    this.json = json;
  }

  void run(@ObservesAsync HttpServerStart server) {
    try {
      json.writeValueAsBytes(VertxContextSupport.subscribeAndAwait(polls::newest));
      VertxContextSupport.subscribeAndAwait(() -> polls.choice(0, "warm-up"));
    } catch (Throwable failure) {
      LOG.warnf("The warm-up failed, so the first calls may be slow: %s", failure);
    } finally {
      done = true;
    }
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("warm-up").status(done).build();
  }
}
