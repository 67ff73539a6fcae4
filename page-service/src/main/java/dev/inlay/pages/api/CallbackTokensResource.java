package dev.inlay.pages.api;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.addon.CallbackTokens;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** Tokens for the registry's callbacks to addons. */
@Path(CallbackToken.PATH)
public final class CallbackTokensResource {
  private final CallbackTokens tokens;

  CallbackTokensResource(CallbackTokens tokens) {
    this.tokens = tokens;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public Uni<String> issue(byte @Nullable [] body) {
    Field request = Requests.body(body);
    String addon = request.get("addon").matching(Names.SLUG, Names.SLUG_EXPECTED);
    Callback callback = read(request.get("callback"));
    request.check();
    return Uni.createFrom()
        .completionStage(
            tokens.issue(new CallbackToken.Request(addon, callback)).toCompletionStage())
        .map(Json::write);
  }

  private static Callback read(Field callback) {
    Field purge = callback.get("purge");
    return new Callback(
        callback.get("event").oneOf(Callback.Event.class),
        callback.get("version").text(),
        callback.get("from").optionalText(),
        purge.isPresent() ? purge.flag(false) : null,
        callback.get("idempotencyKey").text());
  }
}
