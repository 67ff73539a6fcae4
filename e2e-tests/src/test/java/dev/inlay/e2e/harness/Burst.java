package dev.inlay.e2e.harness;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Many requests for one page, sent together on one HTTP/2 connection. */
public final class Burst implements AutoCloseable {
  private final HttpClient client =
      TestAddon.VERTX.createHttpClient(
          new HttpClientOptions()
              .setProtocolVersion(HttpVersion.HTTP_2)
              .setHttp2ClearTextUpgrade(false));
  private final List<HttpClientRequest> requests = new ArrayList<>();
  private final List<Future<Buffer>> bodies = new ArrayList<>();

  public Burst(Site site, String path, int count, IntFunction<Map<String, String>> headers) {
    int port = Stack.url().getPort();
    for (int i = 0; i < count; i++) {
      RequestOptions options =
          new RequestOptions()
              .setServer(SocketAddress.inetSocketAddress(port, "127.0.0.1"))
              .setHost(site.host())
              .setPort(port)
              .setURI(path);
      headers.apply(i).forEach(options::putHeader);
      HttpClientRequest request =
          TestAddon.join(client.request(options)).exceptionHandler(seenInItsBody -> {});
      requests.add(request);
      bodies.add(request.response().compose(HttpClientResponse::body));
    }
    requests.forEach(HttpClientRequest::end);
  }

  /** Waits for the whole of one answer. */
  public String body(int place) {
    return TestAddon.join(bodies.get(place)).toString();
  }

  public void leave(int place) {
    requests.get(place).reset();
  }

  @Override
  public void close() {
    TestAddon.join(client.close());
  }
}
