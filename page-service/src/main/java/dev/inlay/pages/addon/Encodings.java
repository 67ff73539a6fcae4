package dev.inlay.pages.addon;

import dev.inlay.contracts.answer.ContentEncodings;
import dev.inlay.kit.http.Buffers;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.io.IOException;

/** Unpacks answers that arrive compressed. */
public final class Encodings {
  private Encodings() {}

  public static boolean isEncoded(MultiMap headers) {
    String encoding = headers.get(HttpHeaders.CONTENT_ENCODING);
    return encoding != null && !encoding.equalsIgnoreCase("identity");
  }

  /** The plain body, which may be at most {@code limit} bytes, and must not be changed. */
  public static byte[] decode(Answer.Whole answer, long limit) {
    if (!isEncoded(answer.headers())) {
      return Buffers.unwrap(answer.body());
    }
    String header = String.join(",", answer.headers().getAll(HttpHeaders.CONTENT_ENCODING));
    try {
      byte[] plain = ContentEncodings.decode(answer.body().getBytes(), header, (int) limit);
      if (plain.length > limit) {
        throw AddonFailure.tooLarge(limit);
      }
      return plain;
    } catch (IOException broken) {
      throw new AddonFailure(
          AddonFailure.Kind.BAD_ANSWER,
          "its body can't be read as " + header + ": " + broken.getMessage());
    }
  }
}
