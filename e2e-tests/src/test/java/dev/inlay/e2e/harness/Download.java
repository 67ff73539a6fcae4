package dev.inlay.e2e.harness;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** A request whose response a test watches as it arrives, and can stop reading or walk out on. */
public final class Download implements AutoCloseable {
  private final HttpClient client;
  private final Buffer body = Buffer.buffer();
  private final AtomicLong length = new AtomicLong();
  private final Future<HttpClientResponse> head;
  private final Promise<Void> end = Promise.promise();

  private Download(
      HttpClientOptions options,
      RequestOptions request,
      boolean paused,
      Function<HttpClientRequest, Future<HttpClientResponse>> send) {
    client = TestAddon.VERTX.createHttpClient(options);
    int port = requireNonNullElse(request.getPort(), Stack.url().getPort());
    request
        .setServer(io.vertx.core.net.SocketAddress.inetSocketAddress(port, "127.0.0.1"))
        .setPort(port);
    head =
        client
            .request(request)
            .compose(
                opened ->
                    send.apply(opened.exceptionHandler(seen -> {}))
                        .map(response -> watch(response, paused)));
    head.onFailure(end::tryFail);
  }

  public static Download of(Site site, String path) {
    return send(site, new RequestOptions().setURI(path), HttpClientRequest::send);
  }

  public static Download via(Twin gateway, Site site, String path) {
    return send(
        site,
        new RequestOptions().setURI(path).setPort(URI.create(gateway.url()).getPort()),
        HttpClientRequest::send);
  }

  public static Download send(
      Site site,
      RequestOptions request,
      Function<HttpClientRequest, Future<HttpClientResponse>> send) {
    return new Download(new HttpClientOptions(), request.setHost(site.host()), false, send);
  }

  /** Reads nothing of the body until {@code head().resume()}. */
  public static Download paused(Site site, String path) {
    return new Download(
        new HttpClientOptions(),
        new RequestOptions().setURI(path).setHost(site.host()),
        true,
        HttpClientRequest::send);
  }

  public static Download overHttp2(
      Site site,
      RequestOptions request,
      Function<HttpClientRequest, Future<HttpClientResponse>> send) {
    return new Download(
        new HttpClientOptions()
            .setProtocolVersion(HttpVersion.HTTP_2)
            .setHttp2ClearTextUpgrade(false),
        request.setHost(site.host()),
        false,
        send);
  }

  private HttpClientResponse watch(HttpClientResponse response, boolean paused) {
    response
        .handler(this::keep)
        .endHandler(done -> end.tryComplete())
        .exceptionHandler(end::tryFail);
    return paused ? response.pause() : response;
  }

  private synchronized void keep(Buffer chunk) {
    if (length.addAndGet(chunk.length()) < 8 << 20) {
      body.appendBuffer(chunk);
    }
  }

  public HttpClientResponse head() {
    return TestAddon.join(head);
  }

  public boolean hasHead() {
    return head.isComplete();
  }

  public synchronized String soFar() {
    return body.toString();
  }

  public synchronized byte[] bytes() {
    return body.getBytes();
  }

  public long length() {
    return length.get();
  }

  /** Waits for the end. It throws if the response was broken off. */
  public String whole() {
    TestAddon.join(end.future());
    return soFar();
  }

  @Override
  public void close() {
    TestAddon.join(client.close());
  }
}
