package dev.inlay.sdk.answer;

import dev.inlay.contracts.text.Percent;
import jakarta.ws.rs.core.Response;

/** Sends the visitor on, as a screen does after a form. */
public final class Redirect {
  private Redirect() {}

  /** A 303 to a page-link, such as {@code site:polls:view:3}. */
  public static Response to(String pageLink) {
    return Response.status(303)
        .header("Location", "inlay:" + Percent.encodeIllegal(pageLink))
        .build();
  }
}
