package dev.inlay.launcher.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.launcher.support.Http;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that answers as it is told, and records its calls. */
final class FakeAddon implements AutoCloseable {
  final List<String> calls = new CopyOnWriteArrayList<>();
  final Map<String, Headers> headers = new ConcurrentHashMap<>();

  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final HttpServer server;

  FakeAddon() throws IOException {
    server = HttpServer.create(Http.address(0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  private void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    calls.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
    headers.put(path, exchange.getRequestHeaders());
    handlers.getOrDefault(path, unknown -> send(unknown, 404, new byte[0])).handle(exchange);
  }

  void on(String path, HttpHandler handler) {
    handlers.put(path, handler);
  }

  /** Each header is written as {@code Name: value}. The type is HTML unless one says otherwise. */
  void on(String path, int status, String body, String... headers) {
    on(path, exchange -> send(exchange, status, body.getBytes(UTF_8), headers));
  }

  static void send(HttpExchange exchange, int status, byte[] body, String... headers)
      throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", "text/html");
      for (String header : headers) {
        String[] parts = header.split(": ", 2);
        exchange.getResponseHeaders().set(parts[0], parts[1]);
      }
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  String url() {
    return Http.url(server.getAddress().getPort());
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
