package dev.inlay.pages.media;

import dev.inlay.kit.http.EntityTags;
import dev.inlay.kit.http.Relay;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;

/** Sends a file, with its validator, and the part of it that was asked for. */
final class FileSender {
  static final String IMMUTABLE = "public, max-age=31536000, immutable";
  static final String REVALIDATE = "public, no-cache";

  private static final int READ_BYTES = 1 << 16;

  private FileSender() {}

  static Future<Void> send(
      Vertx vertx, Visit visit, SiteFile file, String type, boolean immutable) {
    HttpServerRequest request = visit.request();
    String tag = "\"" + file.fingerprint() + "\"";
    HttpServerResponse response = request.response().putHeader(HttpHeaders.ETAG, tag);
    response.putHeader(HttpHeaders.CACHE_CONTROL, immutable ? IMMUTABLE : REVALIDATE);
    if (EntityTags.matches(request.getHeader(HttpHeaders.IF_NONE_MATCH), tag)) {
      return response.setStatusCode(304).end();
    }
    String ifRange = request.getHeader("if-range");
    ByteRange range =
        ifRange == null || ifRange.equals(tag)
            ? ByteRange.parse(request.getHeader("range"), file.size())
            : null;
    if (range == null) {
      range = new ByteRange(0, file.size());
    } else {
      response
          .setStatusCode(range.length() == 0 ? 416 : 206)
          .putHeader(HttpHeaders.CONTENT_RANGE, range.contentRange(file.size()));
    }
    response
        .putHeader(HttpHeaders.CONTENT_TYPE, type)
        .putHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
    response.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(range.length()));
    if (range.length() == 0) {
      return response.end();
    }
    if (file.content() != null) {
      return response.end(
          file.content().slice((int) range.start(), (int) (range.start() + range.length())));
    }
    ByteRange part = range;
    OpenOptions readOnly = new OpenOptions().setWrite(false).setCreate(false);
    return vertx
        .fileSystem()
        .open(String.valueOf(file.path()), readOnly)
        .compose(opened -> copy(opened, part, visit));
  }

  private static Future<Void> copy(AsyncFile file, ByteRange range, Visit visit) {
    Promise<Void> done = Promise.promise();
    HttpServerResponse response = visit.request().response();
    file.setReadPos(range.start()).setReadLength(range.length()).setReadBufferSize(READ_BYTES);
    Relay.copy(file, response, chunk -> chunk)
        .onSuccess(done::tryComplete)
        .onFailure(done::tryFail);
    visit.cancellation().onCancel(done::tryComplete);
    return done.future().onComplete(either -> file.close()).compose(copied -> response.end());
  }
}
