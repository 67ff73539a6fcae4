package dev.inlay.content.file;

import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.nio.file.Path;

/** Where files' bytes are kept. Every method is for a worker. */
interface Shelf {
  /** The source may be gone afterwards. */
  void put(String key, Path source) throws IOException;

  /** Starts to send some of a file. It returns without waiting for the reader. */
  void send(String key, Span span, HttpServerResponse response);

  /** It is no error if the file is gone already. */
  void delete(String key) throws IOException;
}
