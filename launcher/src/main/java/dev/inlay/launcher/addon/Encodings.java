package dev.inlay.launcher.addon;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Undoes the content encodings that Inlay accepts. */
final class Encodings {
  private Encodings() {}

  /** The plain body, or more than {@code limit} bytes if it is larger than that. */
  static byte[] decode(byte[] body, String encodings, int limit) throws IOException {
    String[] names = encodings.toLowerCase(Locale.ROOT).split(",", 4);
    byte[] plain = body;
    for (int i = names.length - 1; i >= 0 && plain.length > 0 && plain.length <= limit; i--) {
      // A zlib wrapper starts with method 8. Some servers leave it off.
      Inflater inflater = new Inflater((plain[0] & 0x0F) != 8);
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
}
