package dev.inlay.gateway.reply;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Buffers;
import dev.inlay.kit.http.Lengths;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A response to a visitor that is being written. What is added goes out when it is taken, or at the
 * end.
 */
public final class Reply {
  private static final int WORTH_COMPRESSING = 256;
  private static final CharSequence BY_ENCODING = HttpHeaders.createOptimized("Accept-Encoding");
  private static final Pattern COMPRESSIBLE =
      Pattern.compile("(?i)(text/|application/(json|javascript|xml|wasm)|[^;]*\\+(json|xml)).*");

  private final Visitor visitor;
  private final HttpServerResponse response;
  private final @Nullable Gzip gzip;

  private final List<Buffer> ready = new ArrayList<>();

  private Reply(Visitor visitor, @Nullable Gzip gzip) {
    this.visitor = visitor;
    this.response = visitor.request().response();
    this.gzip = gzip;
  }

  /** Sets the status and headers, leaving out those that are for Inlay's own use. */
  public static Reply begin(Visitor visitor, int status, MultiMap given) {
    MultiMap headers = visitor.request().response().headers();
    for (Map.Entry<String, String> header : given) {
      if (!header.getKey().startsWith("inlay-") && !header.getKey().startsWith(":")) {
        headers.add(header.getKey(), header.getValue());
      }
    }
    return begin(visitor, status);
  }

  /** Sets the status, and completes the headers that the response has been given. */
  public static Reply begin(Visitor visitor, int status) {
    MultiMap headers = visitor.request().response().setStatusCode(status).headers();
    SecurityHeaders.addTo(headers, visitor, status);

    boolean compress = isCompressible(status, headers) && chooseGzip(visitor, headers);
    return new Reply(visitor, compress && status != 204 && status != 304 ? new Gzip() : null);
  }

  /** Sends a whole response that nobody may keep. */
  public static Future<Void> send(Visitor visitor, int status, String type, String body) {
    Buffer bytes = Buffer.buffer(body);
    MultiMap headers =
        HttpHeaders.headers()
            .add("content-type", type)
            .add("cache-control", "no-store")
            .add("content-length", Integer.toString(bytes.length()));
    return begin(visitor, status, headers).add(bytes).end();
  }

  /** Sends the visitor elsewhere. */
  public static Future<Void> redirect(Visitor visitor, int status, String location) {
    return begin(
            visitor,
            status,
            HttpHeaders.headers().add("location", location).add("cache-control", "no-store"))
        .end();
  }

  /** Cookies go in last, since a page that is held for its holes may yet be given one. */
  private void completeHead() {
    if (!visitor.cookiesToSet().isEmpty() && !response.headWritten()) {
      keepPrivate(response.headers().set("set-cookie", visitor.cookiesToSet()));
    }
  }

  /** A cache in front must never hand one visitor's cookie to another. */
  private static void keepPrivate(MultiMap headers) {
    headers.set(
        HttpHeaders.CACHE_CONTROL,
        requireNonNullElse(headers.get(HttpHeaders.CACHE_CONTROL), "no-store")
            .replace("public", "private"));
  }

  private static boolean isCompressible(int status, MultiMap headers) {
    String type = headers.get(HttpHeaders.CONTENT_TYPE);
    long length = Lengths.of(headers);
    return type != null
        && status != 206
        && (length < 0 || length >= WORTH_COMPRESSING)
        && !headers.contains(HttpHeaders.CONTENT_ENCODING)
        && (type.startsWith("text/") || COMPRESSIBLE.matcher(type).matches());
  }

  private static boolean chooseGzip(Visitor visitor, MultiMap headers) {
    String vary = headers.get(HttpHeaders.VARY);
    headers.set(HttpHeaders.VARY, vary == null ? BY_ENCODING : vary + ", Accept-Encoding");
    if (!Preferences.acceptsGzip(visitor.request().getHeader(HttpHeaders.ACCEPT_ENCODING))) {
      return false;
    }
    headers.remove(HttpHeaders.CONTENT_LENGTH).add(HttpHeaders.CONTENT_ENCODING, "gzip");
    String tag = headers.get(HttpHeaders.ETAG);
    if (tag != null && !tag.startsWith("W/")) {
      headers.set(HttpHeaders.ETAG, "W/" + tag);
    }
    return true;
  }

  public Reply add(Buffer plain) {
    if (plain.length() > 0) {
      ready.add(gzip == null ? plain : gzip.next(plain));
    }
    return this;
  }

  public Reply add(Run run) {
    if (run.bytes.length > 0) {
      ready.add(gzip == null ? run.plain : gzip.next(run.bytes, run.packed));
    }
    return this;
  }

  /** What has been added, for the caller to write as one of several chunks. */
  public Buffer take() {
    if (!ready.isEmpty()
        && !response.headWritten()
        && !response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
      response.setChunked(true);
    }
    completeHead();
    return join();
  }

  /** Writes the rest. A response that is written all at once says how long it is. */
  public Future<Void> end() {
    if (gzip != null) {
      ready.add(gzip.finish());
    }
    Buffer rest = join();
    if (visitor.isHead()) {
      response.putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(rest.length()));
      return endUnmeasured();
    }
    if (!response.closed()) {
      completeHead();
      response.end(rest);
    }
    return Future.succeededFuture();
  }

  /** Ends a response that has no body, whatever length its headers give or don't. */
  public Future<Void> endUnmeasured() {
    if (!response.closed()) {
      completeHead();
      response.end();
    }
    return Future.succeededFuture();
  }

  private Buffer join() {
    Buffer all = Buffers.join(ready);
    ready.clear();
    return all;
  }
}
