package dev.inlay.registry.statistics;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The site's traffic, and the calls to each version of each addon. */
@Path("/api/v1/statistics")
public final class StatisticsResource {
  private final Counts counts;

  StatisticsResource(Counts counts) {
    this.counts = counts;
  }

  @GET
  @OpenTo(Member.EDITORS)
  @Produces(MediaType.APPLICATION_JSON)
  public Uni<String> get(@RestQuery @Nullable String minutes) {
    int last = minutes == null ? 60 : minutes.matches("[0-9]{1,4}") ? Integer.parseInt(minutes) : 0;
    if (last < 1 || last > Counts.KEPT_MINUTES) {
      throw new ProblemException(
          400, new Fault("minutes", minutes, "a whole number from 1 to " + Counts.KEPT_MINUTES));
    }
    return Unis.of(counts.last(last).map(Json::write));
  }
}
