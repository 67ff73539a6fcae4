package dev.inlay.pages.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.AuditLine;
import dev.inlay.pages.audit.AuditLog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.regex.Pattern;

/** Where gateways report the API's writes. */
@Path(AuditLine.PATH)
public class AuditIntakeResource {
  /** POSTs that change nothing, and come often enough to push the rest out of the log. */
  private static final Pattern QUESTIONS =
      Pattern.compile("/api/v1/(apps/[^/]+/(check|preview)|hooks/[^/]+)");

  private final AuditLog log;

  AuditIntakeResource(AuditLog log) {
    this.log = log;
  }

  /** Answers the line's number, or 0 if it is not kept. */
  @POST
  public Uni<Long> add(byte[] body) {
    AuditLine line = Json.read(new String(body, UTF_8), AuditLine.class);
    return QUESTIONS.matcher(line.path()).matches() ? Uni.createFrom().item(0L) : log.add(line);
  }
}
