package dev.inlay.sdk.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.sdk.call.Call;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Lets a webhook or a lifecycle callback read only the body that its token was made for. */
@Provider
public final class SignedBodies implements ReaderInterceptor {
  private final Call call;

  SignedBodies(Call call) {
    this.call = call;
  }

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
    JsonNode claims = call.verified().map(Call.Verified::claims).orElse(null);
    if (claims != null && !claims.has("app")) {
      body.setInputStream(
          new ByteArrayInputStream(Proofs.body(body.getInputStream().readAllBytes(), claims)));
    }
    return body.proceed();
  }
}
