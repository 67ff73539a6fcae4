package dev.inlay.contracts.answer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Undoes a {@code Content-Encoding}. Inlay asks for none, but some servers always compress. */
public final class ContentEncodings {
  private ContentEncodings() {}

  /**
   * The plain body, or more than {@code limit} bytes of it if it is larger than that.
   *
   * @throws IOException if it is cut off, damaged, or in an unknown encoding
   */
  public static byte[] decode(byte[] body, String header, int limit) throws IOException {
    String[] names = header.toLowerCase(Locale.ROOT).split(",", 4);
    byte[] plain = body;
    for (int i = names.length - 1; i >= 0 && plain.length > 0 && plain.length <= limit; i--) {
      // Some servers leave off the zlib wrapper that "deflate" calls for.
      Inflater inflater = new Inflater(!hasZlibHeader(plain));
      try (InputStream in = open(new ByteArrayInputStream(plain), names[i].strip(), inflater)) {
        plain = in.readNBytes(limit + 1);
      } finally {
        inflater.end();
      }
    }
    return plain;
  }

  private static InputStream open(InputStream in, String name, Inflater inflater)
      throws IOException {
    return switch (name) {
      case "", "identity" -> in;
      case "gzip", "x-gzip" -> new GZIPInputStream(in);
      case "deflate" -> new InflaterInputStream(in, inflater);
      case "br" -> new BrotliInputStream(in);
      default -> throw new IOException("unknown encoding " + name);
    };
  }

  private static boolean hasZlibHeader(byte[] body) {
    return body.length > 1
        && (body[0] & 0x0F) == 8
        && (((body[0] & 0xFF) << 8) | (body[1] & 0xFF)) % 31 == 0;
  }
}
