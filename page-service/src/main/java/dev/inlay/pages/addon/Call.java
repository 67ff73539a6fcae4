package dev.inlay.pages.addon;

import dev.inlay.contracts.json.Json;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.streams.ReadStream;
import java.net.URI;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A request to an addon.
 *
 * @param body streamed from the visitor, if there is one
 * @param streamed whether an answer is passed on as it arrives, and not read whole; null for never
 * @param content a body of Inlay's own
 * @param pass goes before its other headers
 */
public record Call(
    HttpMethod method,
    URI address,
    MultiMap headers,
    int timeoutMs,
    @Nullable ReadStream<Buffer> body,
    @Nullable Predicate<HttpClientResponse> streamed,
    @Nullable Buffer content,
    Pass pass) {

  public Call(
      HttpMethod method,
      URI address,
      MultiMap headers,
      int timeoutMs,
      @Nullable ReadStream<Buffer> body,
      Predicate<HttpClientResponse> streamed) {
    this(method, address, headers, timeoutMs, body, streamed, null, Pass.NONE);
  }

  /** A GET whose answer is read whole. */
  public static Call get(URI address, MultiMap headers, int timeoutMs) {
    return new Call(HttpMethod.GET, address, headers, timeoutMs, null, null, null, Pass.NONE);
  }

  Call showing(Pass signed) {
    return new Call(method, address, headers, timeoutMs, body, streamed, content, signed);
  }

  /** Whether {@link #get} made it. */
  boolean isPlain() {
    return method.equals(HttpMethod.GET) && streamed == null;
  }

  /** A POST of JSON whose answer is read whole. */
  public static Call post(URI address, int timeoutMs, Object json) {
    return new Call(
        HttpMethod.POST,
        address,
        HttpHeaders.headers().set(HttpHeaders.CONTENT_TYPE, "application/json"),
        timeoutMs,
        null,
        null,
        Buffer.buffer(Json.write(json)),
        Pass.NONE);
  }
}
