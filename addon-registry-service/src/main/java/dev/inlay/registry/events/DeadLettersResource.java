package dev.inlay.registry.events;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.kit.api.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Dead letters: all of them for an administrator, and its own for an addon. */
@Path("/api/v1/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
public final class DeadLettersResource {
  private final DeadLetters letters;

  DeadLettersResource(DeadLetters letters) {
    this.letters = letters;
  }

  @GET
  @OpenToAddons
  public Uni<String> list(
      HttpServerRequest request,
      @RestQuery @Nullable String cursor,
      @RestQuery @Nullable String limit) {
    int size = Requests.limit(limit);
    return letters
        .list(many(request), before(cursor), size + 1)
        .map(rows -> Json.write(Requests.page(rows, size, DeadLetter::id, letter -> letter)));
  }

  @GET
  @Path("{id}")
  @OpenToAddons
  public Uni<String> get(String id, HttpServerRequest request) {
    return letters
        .list(one(request, id), Long.MAX_VALUE, 1)
        .invoke(found -> requireFound(found.size(), id))
        .map(found -> Json.write(found.get(0)));
  }

  @POST
  @Path("{id}/retry")
  @OpenToAddons
  @ResponseStatus(202)
  public Uni<String> retry(String id, HttpServerRequest request) {
    return letters
        .retry(one(request, id))
        .invoke(count -> requireFound(count, id))
        .map(DeadLettersResource::counted);
  }

  @DELETE
  @Path("{id}")
  @OpenToAddons
  public Uni<Void> discard(String id, HttpServerRequest request) {
    return letters
        .discard(one(request, id))
        .invoke(count -> requireFound(count, id))
        .replaceWithVoid();
  }

  @POST
  @Path("retry")
  @OpenToAddons
  @ResponseStatus(202)
  public Uni<String> retryAll(HttpServerRequest request) {
    return letters.retry(many(request).ofOneAddon()).map(DeadLettersResource::counted);
  }

  @DELETE
  @OpenToAddons
  public Uni<String> discardAll(HttpServerRequest request) {
    return letters.discard(many(request).ofOneAddon()).map(DeadLettersResource::counted);
  }

  static Selection many(HttpServerRequest request) {
    return Selection.of(
        request.getHeader(Internal.ADDON),
        request.getParam("addon"),
        request.getParam("subscription"));
  }

  private static Selection one(HttpServerRequest request, String id) {
    return Selection.one(request.getHeader(Internal.ADDON), id);
  }

  private static void requireFound(int count, String id) {
    if (count == 0) {
      throw Selection.unknown(id);
    }
  }

  private static String counted(int count) {
    return Json.write(Map.of("count", count));
  }

  private static long before(@Nullable String cursor) {
    String id = Requests.after(cursor);
    if (!id.matches("[0-9]{0,18}")) {
      throw new ProblemException(400, new Fault("cursor", cursor, "the 'next' of an earlier page"));
    }
    return id.isEmpty() ? Long.MAX_VALUE : Long.parseLong(id);
  }
}
