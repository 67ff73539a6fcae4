package dev.inlay.pages.hooks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Hook;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.kit.api.OpenToGuests;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What addons ask of Inlay while they answer a call: other addons' hooks, and their own options.
 */
@Path("/api/v1")
public class HooksResource {
  private static final Set<String> FOR_STAFF =
      Set.of("admin_menu", "checklist", "preview", "statistics");

  private final World world;
  private final Hooks hooks;

  HooksResource(World world, Hooks hooks) {
    this.world = world;
    this.hooks = hooks;
  }

  /** The gateway lets no guest this far, but another service may ask for one. */
  @POST
  @Path("hooks/{point}")
  @OpenToGuests
  public Uni<Hooks.Merged> ask(
      @PathParam("point") String point, HttpServerRequest request, byte @Nullable [] body) {
    ObjectNode question =
        body == null || body.length == 0
            ? Json.tree(Map.of())
            : (ObjectNode) Requests.body(body).node();
    Asker asker = Asker.of(request);
    String trace = requireNonNullElse(request.getHeader(InlayHeaders.TRACEPARENT), "");
    return Uni.createFrom()
        .completionStage(
            viewFor(asker, request)
                .compose(
                    app ->
                        hooks.ask(
                            app,
                            asker.member(),
                            asker.languageIn(app),
                            admit(app, asker, point),
                            question,
                            trace))
                .toCompletionStage());
  }

  @GET
  @Path("options")
  @OpenToAddons
  public Uni<ObjectNode> options(HttpServerRequest request) {
    Asker asker = Asker.of(request);
    return Uni.createFrom()
        .completionStage(
            viewFor(asker, request).map(app -> optionsOf(app, asker)).toCompletionStage());
  }

  private Future<AppView> viewFor(Asker asker, HttpServerRequest request) {
    return world
        .catchUp(request.headers())
        .map(
            current -> {
              if (!world.site().apps().containsKey(asker.app())) {
                throw new ProblemException(
                    404, new Fault("app", asker.app(), "an app that exists"));
              }
              return world.view(asker.app(), request.getHeader(Internal.CANARIES));
            });
  }

  private static ObjectNode optionsOf(AppView app, Asker asker) {
    if (asker.addon() == null) {
      throw new ProblemException(
          403, "This call is for an addon's own token. See /api/v1/addons/NAME/options/APP.");
    }
    Addon addon = app.addon(asker.addon());
    if (addon == null) {
      throw new ProblemException(
          404, new Fault("app", app.name(), "an app in which " + asker.addon() + " is on"));
    }
    return app.options(addon, asker.languageIn(app)).all();
  }

  private static String admit(AppView app, Asker asker, String point) {
    boolean builtIn = Hook.BUILT_IN.contains(point);
    if (!builtIn && Hooks.declared(app, point) == null) {
      throw new ProblemException(
          404,
          new Fault(
              "point",
              point,
              "an addon's addon:point, or one of " + String.join(", ", Hook.BUILT_IN)));
    }
    if (asker.isIn(Member.ADMINISTRATORS)) {
      return point;
    }
    if (!builtIn && (asker.addon() == null || !point.startsWith(asker.addon() + ":"))) {
      throw new ProblemException(403, "Only the addon that defines " + point + " may ask it.");
    }
    if (FOR_STAFF.contains(point) && !asker.isIn(Member.EDITORS)) {
      throw new ProblemException(403, "The hook " + point + " is for editors and administrators.");
    }
    return point;
  }
}
