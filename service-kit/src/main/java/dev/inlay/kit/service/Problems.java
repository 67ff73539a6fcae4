package dev.inlay.kit.service;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;

/** Writes problems from plain Vert.x routes. */
public final class Problems {
  private Problems() {}

  public static void send(HttpServerResponse response, Problem problem) {
    response
        .setStatusCode(problem.status())
        .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
        .end(Json.write(problem));
  }
}
