package dev.inlay.launcher.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls to Inlay's own servers. They use no proxy and follow no redirect. */
public final class Http {
  public static final String LOOPBACK = "127.0.0.1";
  public static final Duration PROBE_LIMIT = Duration.ofSeconds(3);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private Http() {}

  public static InetSocketAddress address(int port) throws UnknownHostException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  public static String url(int port) {
    return "http://" + LOOPBACK + ":" + port;
  }

  /** Sends a request. The limit covers the body too, which a request's own timeout does not. */
  public static HttpResponse<String> send(HttpRequest.Builder request, Duration limit)
      throws IOException, InterruptedException {
    return send(request, limit, HttpResponse.BodyHandlers.ofString());
  }

  /** The same, for a body that need not be text. */
  public static <T> HttpResponse<T> send(
      HttpRequest.Builder request, Duration limit, HttpResponse.BodyHandler<T> body)
      throws IOException, InterruptedException {
    Future<HttpResponse<T>> answer = CLIENT.sendAsync(request.build(), body);
    try {
      return answer.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new IOException("no answer in " + limit.toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    } finally {
      answer.cancel(true);
    }
  }

  public static boolean answersOk(String url) throws InterruptedException {
    try {
      return send(HttpRequest.newBuilder(URI.create(url)), PROBE_LIMIT).statusCode() == 200;
    } catch (IOException notListening) {
      return false;
    }
  }
}
