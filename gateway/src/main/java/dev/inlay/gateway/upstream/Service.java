package dev.inlay.gateway.upstream;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Flushes;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.Http2Settings;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;

/** One service's address and connections. */
public final class Service {
  private static final int CONNECT_MS = 3_000;
  private static final int CONNECTIONS = 4;
  private static final int STREAMS = 2_048;
  private static final int WAITING = 2_048;

  /** Larger than all its streams' windows together, so slow readers can't stall a connection. */
  private static final int CONNECTION_WINDOW = 1 << 30;

  /** How far one answer may run ahead of its reader. A batch's holds many pages. */
  private static final int WINDOW = 65_535;

  private static final int BATCH_WINDOW = 512 * 1024;

  final String name;
  final Vertx vertx;
  final Duration silence;
  private final URI address;
  private final ServiceSecret secret;
  private final ServiceClient documents;

  @SuppressWarnings("ThreadLocalUsage") // There is one instance for each service, for good.
  private final ThreadLocal<HttpClient> clients =
      ThreadLocal.withInitial(() -> newClient(WINDOW, Flushes::gather));

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<HttpClient> batchClients =
      ThreadLocal.withInitial(() -> newClient(BATCH_WINDOW, Flushes::inLargeFrames));

  Service(String name, Vertx vertx, URI address, ServiceSecret secret, Duration silence) {
    this.name = name;
    this.vertx = vertx;
    this.address = address;
    this.secret = secret;
    this.silence = silence;
    this.documents = new ServiceClient(vertx, address, secret);
  }

  /** For reading snapshots and other small documents. */
  public ServiceClient documents() {
    return documents;
  }

  /** Prepares a call on a visitor's behalf. */
  public Forward forward(Visitor visitor) {
    return new Forward(this, visitor);
  }

  /** How long a call may hear nothing from it. */
  public Duration silence() {
    return silence;
  }

  /** Begins a call to {@link Internal#BATCHES}. */
  public Future<HttpClientRequest> openBatch(MultiMap headers) {
    return open(batchClients.get(), HttpMethod.POST, Internal.BATCHES, headers);
  }

  Future<HttpClientRequest> open(HttpMethod method, String target, MultiMap headers) {
    return open(clients.get(), method, target, headers);
  }

  private Future<HttpClientRequest> open(
      HttpClient client, HttpMethod method, String target, MultiMap headers) {
    headers.set(Internal.SERVICE_TOKEN, secret.token());
    return client.request(
        new RequestOptions()
            .setMethod(method)
            .setURI(target)
            .setHeaders(headers)
            .setConnectTimeout(CONNECT_MS));
  }

  private HttpClient newClient(int window, Handler<HttpConnection> tuning) {
    HttpClientOptions options =
        new HttpClientOptions()
            .setProtocolVersion(HttpVersion.HTTP_2)
            .setHttp2ClearTextUpgrade(false)
            .setSsl("https".equals(address.getScheme()))
            .setUseAlpn("https".equals(address.getScheme()))
            .setDefaultHost(address.getHost())
            .setDefaultPort(Addresses.port(address))
            .setConnectTimeout(CONNECT_MS)
            .setInitialSettings(
                new Http2Settings()
                    .setMaxHeaderListSize(128 * 1024)
                    .setMaxFrameSize(1 << 16)
                    .setInitialWindowSize(window))
            .setHttp2ConnectionWindowSize(CONNECTION_WINDOW)
            .setHttp2MultiplexingLimit(STREAMS);
    return vertx
        .httpClientBuilder()
        .with(options)
        .with(new PoolOptions().setHttp2MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING))
        .withConnectHandler(
            connection -> {
              tuning.handle(connection);
              Heartbeat.watch(vertx, connection);
              Farewells.allowFor(connection);
            })
        .build();
  }
}
