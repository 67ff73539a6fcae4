package dev.inlay.registry.fetch;

import io.netty.handler.codec.http.HttpUtil;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** An answer's body as it was sent, with the headers that say how to read it. */
final class Body {
  private final byte[] bytes;
  private final @Nullable String contentType;
  private final String encoding;

  Body(byte[] bytes, @Nullable String contentType, @Nullable String encoding) {
    this.bytes = bytes;
    this.contentType = contentType;
    this.encoding = encoding == null ? "" : encoding.strip().toLowerCase(Locale.ROOT);
  }

  /** The declared charset, if it is one that Java knows. */
  @Nullable Charset charset() {
    return contentType == null ? null : HttpUtil.getCharset(contentType.replace("\"", ""), null);
  }

  /** The content, which is held to the limit again: a small archive can hold a huge file. */
  byte[] unpack(int limit) {
    return switch (encoding) {
      case "", "identity" -> bytes;
      case "gzip", "x-gzip" -> gunzip(limit);
      default -> throw new FetchFailure("its Content-Encoding is " + encoding + ", not gzip");
    };
  }

  private byte[] gunzip(int limit) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] content = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw FetchFailure.tooLarge(limit);
      }
      return content;
    } catch (IOException broken) {
      throw new FetchFailure("its gzip data is broken or cut off");
    }
  }
}
