package dev.inlay.pages.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Param;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.OpenToGuests;
import dev.inlay.pages.navigation.Viewers;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an app is made of, once its pages and its addons are put together. */
@Path("/api/v1/apps")
public class StructureResource {
  private record BlockSummary(
      String name,
      String addon,
      @Nullable String description,
      Map<String, Param> params,
      Access access) {}

  private final World world;
  private final Viewers viewers;

  StructureResource(World world, Viewers viewers) {
    this.world = world;
    this.viewers = viewers;
  }

  @GET
  @Path("{app}/sitemap")
  @OpenToGuests
  public Uni<Viewers.Tree> sitemap(
      @PathParam("app") String app,
      @QueryParam("language") @Nullable String language,
      HttpServerRequest request) {
    String trace = requireNonNullElse(request.getHeader(InlayHeaders.TRACEPARENT), "");
    return Replies.from(
        view(world, app, request)
            .map(view -> viewers.of(view, Member.read(request::getHeader), language))
            .compose(viewer -> viewers.sitemap(viewer, trace)));
  }

  @GET
  @Path("{app}/blocks")
  @OpenTo(Member.EDITORS)
  public Uni<Listing<ObjectNode>> blocks(@PathParam("app") String app, HttpServerRequest request) {
    return Replies.from(
        view(world, app, request)
            .map(
                view ->
                    new Listing<>(
                        new TreeMap<>(view.addons().blocks())
                            .values().stream()
                                .map(
                                    def ->
                                        Json.tree(
                                            new BlockSummary(
                                                def.name(),
                                                def.addon().name(),
                                                def.block().description(),
                                                def.block().params(),
                                                view.permissions().ruleFor(def))))
                                .toList(),
                        null)));
  }

  /** An app as new as the request demands, or a 404. */
  static Future<AppView> view(World world, String app, HttpServerRequest request) {
    return world
        .catchUp(request.headers())
        .map(
            current -> {
              if (!world.site().apps().containsKey(app)) {
                throw new ProblemException(404, new Fault("app", app, "an app that exists"));
              }
              return world.view(app);
            });
  }
}
