package dev.inlay.registry.api;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.registry.options.Options;
import dev.inlay.registry.options.Sheet;
import dev.inlay.registry.support.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An addon's options in one app. */
@Path(AddonsResource.PATH + "/{name}/options/{app}")
@Produces(MediaType.APPLICATION_JSON)
public final class OptionsResource {
  private final Options options;

  OptionsResource(Options options) {
    this.options = options;
  }

  @GET
  public Uni<String> get(String name, String app) {
    return Unis.of(options.read(name, app).map(sheet -> Json.write(sheet.view())));
  }

  @PUT
  public Uni<Response> put(
      String name, String app, HttpServerRequest request, byte @Nullable [] body) {
    Field asked = Orders.json(body);
    return change(name, app, request, sheet -> sheet.cleared().patched(asked));
  }

  @PATCH
  public Uni<Response> patch(
      String name, String app, HttpServerRequest request, byte @Nullable [] body) {
    Field asked = Orders.json(body);
    return change(name, app, request, sheet -> sheet.patched(asked));
  }

  private Uni<Response> change(
      String name, String app, HttpServerRequest request, UnaryOperator<Sheet> edit) {
    return Unis.of(
        Flags.read(request.params(), "dryRun")
            ? options
                .read(name, app)
                .map(sheet -> Orders.ok(edit.apply(sheet).viewAfter(sheet)).build())
            : options
                .change(name, app, edit, Caller.of(request).member())
                .map(written -> Orders.seen(Orders.ok(written.value()), written)));
  }
}
