package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** An addon whose every answer a test scripts, and which remembers how it was called. */
public final class TestAddon implements AutoCloseable {
  static final Vertx VERTX = Vertx.vertx();

  private final String name;
  private final HttpServer server;
  private final Map<String, Handler<HttpServerRequest>> scripts = new ConcurrentHashMap<>();
  private final List<HttpServerRequest> calls = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger connections = new AtomicInteger();

  public TestAddon(String name) {
    this.name = name;
    this.server =
        join(
            VERTX
                .createHttpServer(new HttpServerOptions().setAcceptBacklog(1_024))
                .connectionHandler(
                    connection -> {
                      connections.incrementAndGet();
                      connection
                          .exceptionHandler(reset -> {})
                          .closeHandler(closed -> connections.decrementAndGet());
                    })
                .requestHandler(this::answer)
                .listen(0, "127.0.0.1"));
  }

  /** Installs it with a manifest of these YAML lines besides its protocol, name and version. */
  public TestAddon install(String yaml) {
    Response response = offer("1.0.0", yaml);
    assertThat(response.statusCode()).as(response.asString()).isIn(200, 201);
    return this;
  }

  /** Asks the registry to install a version, whatever it may say. */
  public Response offer(String version, String yaml) {
    on(
        "/inlay.yaml",
        request ->
            request
                .response()
                .end("protocol: 1\nname: " + name + "\nversion: " + version + "\n" + yaml));
    return Stack.api().body(Map.of("url", url("/inlay.yaml"))).post("/addons");
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.actualPort() + path;
  }

  /** Scripts a path, and every path below it. */
  public TestAddon on(String path, Handler<HttpServerRequest> script) {
    scripts.put(path, script);
    return this;
  }

  public TestAddon html(String path, String html) {
    return on(path, request -> html(request).end(html));
  }

  /** A request's response, marked as HTML. */
  public static HttpServerResponse html(HttpServerRequest request) {
    return request.response().putHeader("Content-Type", "text/html; charset=utf-8");
  }

  /** Leaves calls of a path unanswered, in the list that is returned. */
  public List<HttpServerRequest> hold(String path) {
    List<HttpServerRequest> held = new CopyOnWriteArrayList<>();
    on(path, held::add);
    return held;
  }

  public List<HttpServerRequest> calls(String path) {
    return List.copyOf(calls).stream().filter(request -> isAt(request, path)).toList();
  }

  public HttpServerRequest lastCall(String path) {
    List<HttpServerRequest> all = calls(path);
    return all.get(all.size() - 1);
  }

  public void forgetCalls() {
    calls.clear();
  }

  public int openConnections() {
    return connections.get();
  }

  private void answer(HttpServerRequest request) {
    calls.add(request);
    scripts.entrySet().stream()
        .filter(script -> isAt(request, script.getKey()))
        .max(Comparator.comparing(script -> script.getKey().length()))
        .ifPresentOrElse(
            script -> script.getValue().handle(request),
            () -> request.response().setStatusCode(404).end());
  }

  private static boolean isAt(HttpServerRequest request, String path) {
    return request.path().equals(path) || request.path().startsWith(path + "/");
  }

  @Override
  public void close() {
    Stack.api().delete("/addons/" + name);
    join(server.close());
  }

  static <T> T join(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().orTimeout(30, TimeUnit.SECONDS).join();
  }
}
