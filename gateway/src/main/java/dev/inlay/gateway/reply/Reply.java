package dev.inlay.gateway.reply;

import dev.inlay.gateway.visitor.Preferences;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Lengths;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A response to a visitor that is being written. */
public final class Reply {
  private static final int WORTH_COMPRESSING = 256;
  private static final Pattern COMPRESSIBLE =
      Pattern.compile("(?i)(text/|application/(json|javascript|xml|wasm)|[^;]*\\+(json|xml)).*");

  private final HttpServerResponse response;
  private final @Nullable Gzip gzip;

  private Reply(HttpServerResponse response, @Nullable Gzip gzip) {
    this.response = response;
    this.gzip = gzip;
  }

  /** Sets the status and headers, leaving out those that are for Inlay's own use. */
  public static Reply begin(Visitor visitor, int status, MultiMap given) {
    HttpServerResponse response = visitor.request().response().setStatusCode(status);
    MultiMap headers = response.headers();
    for (Map.Entry<String, String> header : given) {
      if (!header.getKey().startsWith("inlay-") && !header.getKey().startsWith(":")) {
        headers.add(header.getKey(), header.getValue());
      }
    }
    SecurityHeaders.addTo(headers, visitor, status);
    boolean compress = isCompressible(status, headers) && chooseGzip(visitor, headers);
    boolean hasBody = !visitor.isHead() && status != 204 && status != 304;
    if (hasBody && !headers.contains(HttpHeaders.CONTENT_LENGTH)) {
      response.setChunked(true);
    }
    return new Reply(response, compress && hasBody ? new Gzip() : null);
  }

  /** Sends a whole response. */
  public static void send(Visitor visitor, int status, String type, String body) {
    Buffer bytes = Buffer.buffer(body);
    MultiMap headers =
        HttpHeaders.headers()
            .add("content-type", type)
            .add("cache-control", "no-store")
            .add("content-length", Integer.toString(bytes.length()));
    Reply reply = begin(visitor, status, headers);
    reply.response.write(reply.encode(bytes));
    reply.end();
  }

  private static boolean isCompressible(int status, MultiMap headers) {
    String type = headers.get(HttpHeaders.CONTENT_TYPE);
    long length = Lengths.of(headers);
    return type != null
        && status != 206
        && (length < 0 || length >= WORTH_COMPRESSING)
        && !headers.contains(HttpHeaders.CONTENT_ENCODING)
        && COMPRESSIBLE.matcher(type).matches();
  }

  private static boolean chooseGzip(Visitor visitor, MultiMap headers) {
    headers.add(HttpHeaders.VARY, "Accept-Encoding");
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

  /** What to write for the body's next bytes. */
  public Buffer encode(Buffer plain) {
    return gzip == null || plain.length() == 0 ? plain : gzip.next(plain);
  }

  public void end() {
    if (gzip == null) {
      response.end();
    } else {
      response.end(gzip.finish());
    }
  }
}
