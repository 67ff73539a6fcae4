package dev.inlay.pages.search;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.language.Rewordings;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.site.Site;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.*;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the search service asks of the page service. */
@Path("/internal/v1/search")
public class SearchResource {
  private final World world;
  private final Workers workers;
  private final Ledger ledger;
  private final PageFeed feed;
  private final Rewordings rewordings;

  SearchResource(
      World world, Workers workers, Ledger ledger, PageFeed feed, Rewordings rewordings) {
    this.rewordings = rewordings;
    this.world = world;
    this.workers = workers;
    this.ledger = ledger;
    this.feed = feed;
  }

  @GET
  @Path("rules")
  public Uni<Response> rules(
      @QueryParam(Internal.KNOWN_REVISION) @Nullable Long known, HttpServerRequest request) {
    return Uni.createFrom()
        .completionStage(
            world.catchUp(request.headers()).compose(current -> answer(known)).toCompletionStage());
  }

  /** The revision is read first, so the rules are at least as new as it says. */
  private io.vertx.core.Future<Response> answer(@Nullable Long known) {
    Site site = world.site();
    Addons addons = world.addons();
    if (addons == null) {
      throw new ProblemException(503, "The site is starting. Try again in a moment.");
    }
    long revision = site.revision() + addons.revision();
    if (known != null && known == revision) {
      return io.vertx.core.Future.succeededFuture(Response.notModified().build());
    }
    return workers
        .run(() -> site.apps().keySet().stream().map(world::view).toList())
        .compose(
            apps ->
                io.vertx.core.Future.join(apps.stream().map(rewordings::loadSearchTypes).toList())
                    .compose(loaded -> workers.run(() -> rulesOf(revision, apps))));
  }

  private Response rulesOf(long revision, List<AppView> apps) {
    Map<String, SearchRules.App> rules =
        apps.stream().collect(Collectors.toMap(AppView::name, app -> AppRules.of(app, rewordings)));
    return Response.ok(Json.write(new SearchRules(revision, rules)), "application/json").build();
  }

  @POST
  @Path("links")
  public Uni<String> links(String body) {
    SearchRules.Links asked = Json.read(body, SearchRules.Links.class);
    AppView app = world.view(asked.app());
    return Uni.createFrom()
        .item(
            Json.write(
                asked.links().stream()
                    .map(link -> AppRules.address(app, link, asked.language()))
                    .toList()));
  }

  @POST
  @Path("refill")
  public Uni<String> refill() {
    return ledger.forgetAll().invoke(feed::wake).map(String::valueOf);
  }
}
