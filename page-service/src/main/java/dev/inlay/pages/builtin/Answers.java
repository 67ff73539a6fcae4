package dev.inlay.pages.builtin;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.pages.addon.Answer;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import java.util.Map;

/** The kinds of answer that the built-in addon gives. */
final class Answers {
  private Answers() {}

  static Answer empty(int status) {
    return new Answer.Whole(status, HttpHeaders.headers(), Buffer.buffer());
  }

  static Answer text(String type, String text) {
    return new Answer.Whole(
        200,
        HttpHeaders.headers().add(HttpHeaders.CONTENT_TYPE, type + "; charset=utf-8"),
        Buffer.buffer(text));
  }

  static Answer view(String template, Object data) {
    return text(InlayHeaders.VIEW_TYPE, Json.write(Map.of("template", template, "data", data)));
  }

  static Answer with(Answer answer, String header, String value) {
    answer.headers().add(header, value);
    return answer;
  }
}
