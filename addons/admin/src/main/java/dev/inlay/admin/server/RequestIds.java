package dev.inlay.admin.server;

import dev.inlay.contracts.log.Traceparent;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jboss.logging.MDC;

/** Puts a call's request id on each line that is logged for it. */
@Singleton
final class RequestIds {
  void install(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(RequestIds::note);
  }

  /** Quarkus keeps the MDC in the request's own context, which follows it to worker threads. */
  private static void note(RoutingContext call) {
    Traceparent trace = Traceparent.parse(call.request().getHeader(InlayHeaders.TRACEPARENT));
    if (trace != null) {
      MDC.put(Traceparent.REQUEST_ID, trace.requestId());
    }
    call.next();
  }
}
