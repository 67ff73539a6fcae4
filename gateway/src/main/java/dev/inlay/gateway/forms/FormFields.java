package dev.inlay.gateway.forms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.buffer.Buffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the two hidden fields in a body as it grows, in any of a form's three encodings. */
final class FormFields {
  /** Longer than any match, so one that straddles two chunks is still seen. */
  private static final int OVERLAP = 700;

  private static final String VALUE = "([A-Za-z0-9_.-]{1,128})";
  private static final Pattern PLAIN =
      Pattern.compile("[&\\n](_csrf|_replay)=" + VALUE + "(?=[&\\r\\n])");
  private static final Pattern MULTIPART =
      Pattern.compile(
          "[; ]name=\"?(_csrf|_replay)\"?\\r\\n(?:[^\\r\\n]{1,120}\\r\\n){0,4}\\r\\n"
              + VALUE
              + "(?=\\r\\n)");

  private final Pattern field;
  private final Map<String, String> found = new HashMap<>();
  private String tail = "&";

  FormFields(boolean multipart) {
    field = multipart ? MULTIPART : PLAIN;
  }

  void read(Buffer chunk) {
    String window = tail + chunk.toString(ISO_8859_1);
    field
        .matcher(window)
        .results()
        .forEach(match -> found.putIfAbsent(match.group(1), match.group(2)));
    tail = window.substring(Math.max(0, window.length() - OVERLAP));
  }

  /** The last field has nothing after it. */
  void end() {
    read(Buffer.buffer("&"));
  }

  @Nullable String csrf() {
    return found.get("_csrf");
  }

  @Nullable String replay() {
    return found.get("_replay");
  }
}
