package dev.inlay.pages.api;

import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Where the apps are, for gateways. */
@Path(Internal.APPS)
public class SnapshotResource {
  private final World world;

  SnapshotResource(World world) {
    this.world = world;
  }

  /**
   * Asks the database first, since another replica may have just written; else says what it has.
   */
  @GET
  public Uni<Response> get(@QueryParam(Internal.KNOWN_REVISION) @Nullable Long known) {
    return Uni.createFrom()
        .completionStage(world.latestSite().toCompletionStage())
        .map(site -> answer(site, known));
  }

  private Response answer(Site site, @Nullable Long known) {
    if (known != null && known == site.revision()) {
      return Response.notModified().build();
    }
    return Response.ok(site.places(world::wordingOf)).build();
  }
}
