package dev.inlay.registry.statistics;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.CallCounts;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Where page services and gateways report their counts. */
@Path("/internal/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class ReportsResource {
  private final Counts counts;
  private final Watchdog watchdog;

  ReportsResource(Counts counts, Watchdog watchdog) {
    this.counts = counts;
    this.watchdog = watchdog;
  }

  @POST
  @Path("call-counts")
  public Uni<String> calls(String body) {
    CallCounts report = Json.read(body, CallCounts.class);
    return Unis.of(counts.add(report).onSuccess(added -> watchdog.review(report)).map(Json::write));
  }

  @POST
  @Path("traffic")
  public Uni<String> traffic(String body) {
    return Unis.of(counts.add(Json.read(body, Traffic.class)).map(Json::write));
  }
}
