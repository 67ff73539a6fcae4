package dev.inlay.pages.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.AuditLine;
import dev.inlay.pages.audit.AuditLog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where gateways report the API's writes. */
@Path(AuditLine.PATH)
public class AuditIntakeResource {

  private final AuditLog log;

  AuditIntakeResource(AuditLog log) {
    this.log = log;
  }

  /** Answers the line's number. */
  @POST
  public Uni<Long> add(byte[] body) {
    return log.add(Json.read(new String(body, UTF_8), AuditLine.class));
  }
}
