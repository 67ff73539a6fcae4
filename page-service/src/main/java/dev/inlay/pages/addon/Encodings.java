package dev.inlay.pages.addon;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/**
 * Undoes a body's {@code Content-Encoding}. Inlay asks for none, but some servers always compress.
 */
public final class Encodings {
  private Encodings() {}

  public static boolean isEncoded(MultiMap headers) {
    String encoding = headers.get(HttpHeaders.CONTENT_ENCODING);
    return encoding != null && !encoding.equalsIgnoreCase("identity");
  }

  /** The plain body, which may be at most {@code limit} bytes. */
  public static byte[] decode(Answer.Whole answer, long limit) {
    byte[] body = answer.body().getBytes();
    if (body.length == 0 || !isEncoded(answer.headers())) {
      return body;
    }
    String[] encodings =
        String.join(",", answer.headers().getAll(HttpHeaders.CONTENT_ENCODING)).split(",", 4);
    for (int i = encodings.length - 1; i >= 0; i--) {
      body = decode(body, encodings[i].strip().toLowerCase(Locale.ROOT), limit);
    }
    return body;
  }

  private static byte[] decode(byte[] body, String encoding, long limit) {
    Inflater bare = new Inflater(true);
    try (InputStream in = open(body, encoding, bare)) {
      byte[] plain = in.readNBytes((int) limit + 1);
      if (plain.length > limit) {
        throw AddonFailure.tooLarge(limit);
      }
      return plain;
    } catch (IOException broken) {
      throw new AddonFailure(
          AddonFailure.Kind.BAD_ANSWER, "its body is not whole, valid " + encoding);
    } finally {
      bare.end();
    }
  }

  private static InputStream open(byte[] body, String encoding, Inflater bare) throws IOException {
    InputStream in = new ByteArrayInputStream(body);
    return switch (encoding) {
      case "identity" -> in;
      case "gzip", "x-gzip" -> new GZIPInputStream(in);
      case "br" -> new BrotliInputStream(in);
      // Some servers leave off the zlib wrapper that "deflate" calls for.
      case "deflate" ->
          hasZlibHeader(body) ? new InflaterInputStream(in) : new InflaterInputStream(in, bare);
      default ->
          throw new AddonFailure(
              AddonFailure.Kind.BAD_ANSWER,
              "its Content-Encoding is " + encoding + ", expected gzip, deflate or br");
    };
  }

  private static boolean hasZlibHeader(byte[] body) {
    return body.length > 1
        && (body[0] & 0x0F) == 8
        && (((body[0] & 0xFF) << 8) | (body[1] & 0xFF)) % 31 == 0;
  }
}
