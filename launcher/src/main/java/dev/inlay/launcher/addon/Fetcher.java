package dev.inlay.launcher.addon;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes one GET to an addon. */
public final class Fetcher {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .followRedirects(HttpClient.Redirect.NEVER)
          .build();

  private Fetcher() {}

  /** The deadline covers the whole body, and the limit holds both as sent and once decoded. */
  public static Reply get(URI address, Map<String, String> headers, Duration deadline, int limit)
      throws InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    headers.forEach(request::header);
    Receiver receiver = new Receiver(limit);
    Future<HttpResponse<Boolean>> call = CLIENT.sendAsync(request.build(), receiver::begin);
    try {
      call.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
      return receiver.finished();
    } catch (TimeoutException e) {
      return receiver.late(deadline);
    } catch (ExecutionException e) {
      return receiver.failed(e.getCause());
    } finally {
      call.cancel(true);
    }
  }
}
