package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.addon.CallbackTokens;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tokens for the registry's callbacks to addons. */
@Path(CallbackToken.PATH)
public final class CallbackTokensResource {
  private static final Pattern CLAIMS =
      Pattern.compile(
          String.join(
              "|", CallbackToken.CLAIM, CallbackToken.EVENT_CLAIM, CallbackToken.SCHEMA_CLAIM));

  private final CallbackTokens tokens;

  CallbackTokensResource(CallbackTokens tokens) {
    this.tokens = tokens;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public Uni<String> issue(byte @Nullable [] body) {
    Field request = Requests.body(body);
    String addon = request.get("addon").matching(Names.SLUG, Names.SLUG_EXPECTED);
    String claim = request.get("claim").matching(CLAIMS, "one of " + CLAIMS);
    ObjectNode value = (ObjectNode) Field.root(request.get("value").node()).node();
    request.check();
    return Uni.createFrom()
        .completionStage(
            tokens.issue(new CallbackToken.Request(addon, claim, value)).toCompletionStage())
        .map(Json::write);
  }
}
