package dev.inlay.pages.visit;

import dev.inlay.pages.addon.Answer;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;

/** Passes an addon's answer on as it is, with only the headers that describe its body. */
public final class PassThrough {
  private static final List<String> DESCRIBING =
      List.of(
          "content-type",
          "content-length",
          "content-encoding",
          "content-disposition",
          "content-language",
          "content-range",
          "accept-ranges",
          "retry-after");

  private PassThrough() {}

  /** A range is passed on unless it depends on a validator, which addons are never shown. */
  public static void forwardRange(Visit visit, MultiMap headers) {
    String range = visit.request().getHeader("range");
    if (range != null && visit.request().getHeader("if-range") == null) {
      headers.add("range", range);
    }
  }

  public static Future<Void> send(Visit visit, Answer answer, String cacheControl) {
    HttpServerResponse response = visit.request().response().setStatusCode(answer.status());
    for (String name : DESCRIBING) {
      response.headers().remove(name).add(name, answer.headers().getAll(name));
    }
    response.putHeader(HttpHeaders.CACHE_CONTROL, cacheControl);

    if (answer instanceof Answer.Streamed streamed) {
      response.setChunked(!response.headers().contains(HttpHeaders.CONTENT_LENGTH));
      return streamed.copyTo().apply(response).compose(copied -> response.end());
    }
    return response.end(((Answer.Whole) answer).body());
  }
}
