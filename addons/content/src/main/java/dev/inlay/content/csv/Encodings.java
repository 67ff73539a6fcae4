package dev.inlay.content.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a file, and refuses one whose text would be stored garbled. */
final class Encodings {
  /** Western text has no such run; Cyrillic, Greek and Chinese that are read as it do. */
  private static final Pattern FOREIGN = Pattern.compile("[\\u00A1-\\u00FF]{5,20}");

  private static final Pattern BROKEN = Pattern.compile(".{0,20}\\uFFFD");
  private static final String REPLACEMENT = new String("\uFFFD".getBytes(UTF_8), ISO_8859_1);

  private Encodings() {}

  static String decode(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    String raw = new String(bytes, ISO_8859_1);
    boolean wide = raw.indexOf(0) >= 0;
    if (!wide && text.contains("\uFFFD") && !raw.contains(REPLACEMENT)) {
      refuse(BROKEN, text);
    }
    // Only a code page gives one character for each byte outside ASCII.
    if (text.length() == bytes.length) {
      refuse(FOREIGN, text);
    }
    return text;
  }

  private static void refuse(Pattern garbled, String text) {
    Matcher found = garbled.matcher(text);
    if (found.find()) {
      throw new ProblemException(
          422,
          new Fault(
              "line " + text.substring(0, found.end()).lines().count(),
              found.group(),
              "readable text; save the file as CSV UTF-8"));
    }
  }
}
