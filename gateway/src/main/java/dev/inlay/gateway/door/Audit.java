package dev.inlay.gateway.door;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.AuditLine;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.service.ServiceClient;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Records who changed what through the API. */
@Singleton
final class Audit {
  private static final Logger LOG = Logger.getLogger(Audit.class);
  private static final Duration DEADLINE = Duration.ofSeconds(1);

  /** Calls that are POSTs, but change nothing that an administrator answers for. */
  private static final Pattern ROUTINE =
      Pattern.compile(
          "/api/v1/((hooks|items)/.*|events|search/documents.*|apps/[^/]+/(check|preview)|addons/[^/]+/behavior-token)");

  private final ServiceClient store;

  Audit(Services services) {
    store = services.pages().documents();
  }

  /** Never fails: a line that can't be stored goes to the gateway's own log. */
  Future<Void> note(Visitor visitor, Callers.Caller caller, int status) {
    HttpServerRequest request = visitor.request();
    Member member = visitor.member();
    if (visitor.isSafe()
        || status >= 400
        || (member == null && caller.addon() == null)
        || ROUTINE.matcher(request.path()).matches()
        || "true".equals(Query.parse(request.query()).first("dryRun"))) {
      return Future.succeededFuture();
    }
    AuditLine line =
        new AuditLine(
            Instant.now().toString(),
            member == null ? null : member.id(),
            member == null ? null : member.name(),
            caller.addon(),
            request.method().name(),
            Targets.join(request.path(), null),
            status,
            visitor.source().client(),
            visitor.requestId());
    return store
        .post(AuditLine.PATH, line, Long.class, DEADLINE)
        .onFailure(
            failure ->
                LOG.warnf("Not in the audit log, which is unavailable: %s", Json.write(line)))
        .<Void>mapEmpty()
        .otherwiseEmpty();
  }
}
