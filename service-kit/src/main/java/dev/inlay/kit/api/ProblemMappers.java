package dev.inlay.kit.api;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.kit.service.QuietLog;
import io.netty.channel.unix.Errors;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.net.SocketException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into a problem document. Causes that are ours go to the log alone. */
final class ProblemMappers {
  private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

  private static final QuietLog OUTAGES = new QuietLog(ProblemMappers.class);

  @ServerExceptionMapper
  Response map(Throwable failure, HttpServerRequest request) {
    String requestId = request.getHeader(InlayHeaders.REQUEST_ID);
    Problem problem = problemOf(failure, request);
    if (problem.status() == 500) {
      LOG.errorf(failure, "Request %s failed", requestId);
    } else if (problem.status() > 500) {
      OUTAGES.warn(problem.detail(), String.valueOf(requestId));
    }
    Response.ResponseBuilder response = Response.status(problem.status());
    if (failure instanceof WebApplicationException refused) {
      response.header("Allow", refused.getResponse().getHeaderString("Allow"));
    }
    return response
        .type(Problem.MEDIA_TYPE)
        .entity(Json.write(problem.withRequestId(requestId)))
        .build();
  }

  /** Whether the database is away, starting, stopping or full, rather than refusing the query. */
  static boolean isOutage(Throwable cause) {
    if (cause instanceof DatabaseException refusal) {
      return String.valueOf(refusal.getSqlState()).matches("08...|53300|57P0.");
    }
    return cause instanceof SocketException
        || cause instanceof ClosedConnectionException
        || cause instanceof Errors.NativeIoException;
  }

  private static Problem problemOf(Throwable failure, HttpServerRequest request) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ProblemException refusal) {
        return refusal.problem();
      }
      if (cause instanceof WebApplicationException refused) {
        String call = request.method() + " " + request.path();
        return Problem.of(
            refused.getResponse().getStatus(),
            "The API has no call " + call + " for this request.");
      }
      if (isOutage(cause)) {
        return Problem.of(503, "The database can't be reached. Try again shortly.");
      }
    }
    return Problem.of(500, "Something went wrong. The log has the cause under this request's id.");
  }
}
