package dev.inlay.pages.api;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.wire.AuditLine;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.audit.AuditLog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The audit log, for administrators. */
@Path("/api/v1/audit-log")
public class AuditLogResource {
  private final AuditLog log;

  AuditLogResource(AuditLog log) {
    this.log = log;
  }

  @GET
  public Uni<Listing<AuditLine>> list(
      @QueryParam("user") @Nullable String user,
      @QueryParam("path") @Nullable String path,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("limit") @Nullable String limit) {
    return log.list(
        requireNonNullElse(user, ""),
        requireNonNullElse(path, ""),
        Numbers.before(cursor),
        Requests.limit(limit));
  }
}
