package dev.inlay.pages.addon;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.streams.WriteStream;
import java.util.Locale;
import java.util.function.Function;

/** What an addon sent back. */
public sealed interface Answer {
  int status();

  MultiMap headers();

  /** An answer that arrived complete, in the encoding it was sent in. */
  record Whole(int status, MultiMap headers, Buffer body) implements Answer {}

  /** An answer whose body waits to be copied somewhere. */
  record Streamed(int status, MultiMap headers, Function<WriteStream<Buffer>, Future<Void>> copyTo)
      implements Answer {}

  /** The media type of some headers, in lower case and without parameters; empty if none. */
  static String typeOf(MultiMap headers) {
    String type = requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), "");
    int semicolon = type.indexOf(';');
    return (semicolon < 0 ? type : type.substring(0, semicolon)).strip().toLowerCase(Locale.ROOT);
  }

  /** Whether an answer with these headers goes into a page. */
  static boolean isFragment(MultiMap headers) {
    String type = typeOf(headers);
    return type.equals("text/html") || type.equals(InlayHeaders.VIEW_TYPE);
  }
}
