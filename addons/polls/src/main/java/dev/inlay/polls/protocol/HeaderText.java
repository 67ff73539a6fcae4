package dev.inlay.polls.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Free text in one of Inlay's headers. */
public final class HeaderText {
  private HeaderText() {}

  public static String encode(String text) {
    // The encoder writes a space as a form does, and in these headers a plus sign is a plus sign.
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
