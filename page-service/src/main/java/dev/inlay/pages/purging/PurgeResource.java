package dev.inlay.pages.purging;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.purge.Purges;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The API's call to purge. */
@Path("/api/v1/cache/purge")
public class PurgeResource {
  private final World world;
  private final PurgeReader reader;
  private final Purges purges;

  PurgeResource(World world, PurgeReader reader, Purges purges) {
    this.world = world;
    this.reader = reader;
    this.purges = purges;
  }

  @POST
  public Uni<Response> purge(byte[] body) {
    Field request = Requests.body(body);
    return Uni.createFrom()
        .completionStage(
            world
                .latestSite()
                .map(current -> reader.read(request))
                .compose(this::log)
                .toCompletionStage());
  }

  private Future<Response> log(Purge purge) {
    return purges
        .purge(purge)
        .map(number -> Response.ok(purge).header(Internal.PURGES_REVISION, number).build())
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503,
                        "The cache service is unavailable, so nothing may have been purged. Try again shortly.")));
  }
}
