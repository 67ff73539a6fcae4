package dev.inlay.gateway.upstream;

import io.vertx.core.http.HttpConnection;
import java.lang.reflect.Field;

/**
 * Once a service has said GOAWAY, Vert.x 4.5 fails every stream as it ends, even one whose whole
 * response has come and only waits to be read, and no handler can undo that. So it is made to
 * forget the GOAWAY. It still retires the connection, and still fails a stream that is cut short.
 */
final class Farewells {
  private static final Field STATUS = status();

  private Farewells() {}

  private static Field status() {
    try {
      Field field =
          Class.forName("io.vertx.core.http.impl.Http2ConnectionBase")
              .getDeclaredField("goAwayStatus");
      field.setAccessible(true);
      return field;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Vert.x keeps a GOAWAY elsewhere", e);
    }
  }

  /** Lets the answers on a connection outlive its service's leaving. */
  static void allowFor(HttpConnection connection) {
    connection.goAwayHandler(goAway -> forget(connection));
  }

  private static void forget(HttpConnection connection) {
    try {
      STATUS.set(connection, null);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Can't clear a GOAWAY", e);
    }
  }
}
