package dev.inlay.pages.addon;

import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.streams.ReadStream;
import java.net.URI;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A request to an addon.
 *
 * @param body streamed from the visitor, if there is one
 * @param streamed whether an answer is passed on as it arrives, and not read whole
 */
public record Call(
    HttpMethod method,
    URI address,
    MultiMap headers,
    int timeoutMs,
    @Nullable ReadStream<Buffer> body,
    Predicate<HttpClientResponse> streamed) {

  /** A GET whose answer is read whole. */
  public static Call get(URI address, MultiMap headers, int timeoutMs) {
    return new Call(HttpMethod.GET, address, headers, timeoutMs, null, answer -> false);
  }
}
