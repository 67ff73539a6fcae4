package dev.inlay.launcher.addon;

import dev.inlay.contracts.text.TextDecoder;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What came of a call.
 *
 * @param status 0 if no head arrived
 * @param body as far as it was read, with its {@code Content-Encoding} undone if it is whole
 * @param trouble a phrase that says why it isn't whole; empty if it is
 */
public record Reply(
    int status, HttpHeaders headers, ByteBuffer body, Ending ending, String trouble) {
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([\\w:.-]+)");

  /** How a call ended. */
  public enum Ending {
    WHOLE,
    NO_ANSWER,
    LATE,
    CUT_OFF,
    TOO_LARGE,
    BADLY_ENCODED
  }

  /** The media type, in lower case and without parameters; empty if there is none. */
  public String type() {
    return header("content-type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** A header's first value; empty if there is none. */
  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  public boolean has(String header) {
    return headers.firstValue(header).isPresent();
  }

  public @Nullable Charset charset() {
    Matcher name = CHARSET.matcher(header("content-type"));
    try {
      return name.find() ? Charset.forName(name.group(1)) : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  public byte[] bytes() {
    byte[] bytes = new byte[body.remaining()];
    body.duplicate().get(bytes);
    return bytes;
  }

  public String text() {
    return TextDecoder.decode(bytes(), charset());
  }

  /** Why this is not a file, which takes a whole 200; null if it is one. */
  public @Nullable String whyNoFile() {
    if (status == 0 || status == 200) {
      return ending == Ending.WHOLE ? null : trouble;
    }
    return "it answered "
        + status
        + (status / 100 == 3 ? ", and Inlay follows no redirect" : ", expected 200");
  }
}
