package dev.inlay.pages.language;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.text.TextDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The strings of one language pack.
 *
 * @param faults the lines that could not be read, and were skipped
 */
public record Pack(Map<String, String> strings, List<Fault> faults) {
  public static final Pack EMPTY = new Pack(Map.of(), List.of());

  /** A string's name, after its addon's if an app overrides it. */
  public static final Pattern KEY = Pattern.compile("([a-z0-9][a-z0-9_-]{0,63}:)?[\\w.-]{1,200}");

  private static final String SECTION = "[strings]";
  private static final Pattern ESCAPE = Pattern.compile("(\\\\++)(n?)");
  private static final Pattern TO_ESCAPE = Pattern.compile("(\\\\++)([n\\n]?)|\\n");
  private static final int MAX_FAULTS = 50;

  /**
   * A pack's text. If it is not Unicode, it is in the code page of the language it is named for.
   */
  public static String decode(String path, byte[] bytes) {
    String language = path.substring(path.lastIndexOf('/') + 1).replace(".ini", "");
    return TextDecoder.decode(bytes, null, CodePages.of(language));
  }

  /** Lines before any section count as strings, so a pack without its heading loses nothing. */
  public static Pack parse(String text) {
    Map<String, String> strings = new LinkedHashMap<>();
    List<Fault> faults = new ArrayList<>();
    boolean inStrings = true;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (isHeading(line)) {
        inStrings = isOfStrings(line);
      } else if (inStrings && !line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
        String key = keyOf(line);
        if (KEY.matcher(key).matches()) {
          strings.put(key, unescape(line.substring(line.indexOf('=') + 1).strip()));
        } else if (faults.size() < MAX_FAULTS) {
          faults.add(new Fault("line " + number, line, "NAME=text, with \\n for a new line"));
        }
      }
    }
    return new Pack(Collections.unmodifiableMap(strings), List.copyOf(faults));
  }

  /** A pack's text with one string set, or removed if the value is null. All else stays. */
  public static String edit(String text, String key, @Nullable String value) {
    List<String> lines = new ArrayList<>();
    boolean inStrings = true;
    int place = -1;
    boolean replaced = false;
    for (String line : text.lines().toList()) {
      inStrings = isHeading(line.strip()) ? isOfStrings(line.strip()) : inStrings;
      boolean same = inStrings && keyOf(line).equals(key);
      if (!same) {
        lines.add(line);
      }
      place = !replaced && inStrings && !line.isBlank() ? lines.size() : place;
      replaced |= same;
    }
    if (value != null) {
      if (place < 0) {
        lines.add(SECTION);
      }
      lines.add(place < 0 ? lines.size() : place, key + "=" + escape(value));
    }
    return String.join("\n", lines) + "\n";
  }

  private static boolean isHeading(String line) {
    return line.startsWith("[") && line.indexOf(']') > 0;
  }

  private static boolean isOfStrings(String heading) {
    return heading.substring(1, heading.indexOf(']')).strip().equalsIgnoreCase("strings");
  }

  private static String keyOf(String line) {
    return line.substring(0, Math.max(0, line.indexOf('='))).strip();
  }

  /** Backslashes are special only before an n, where two stand for one. */
  private static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            run -> {
              int count = run.group(1).length();
              return Matcher.quoteReplacement(
                  run.group(2).isEmpty()
                      ? run.group()
                      : "\\".repeat(count / 2) + (count % 2 == 1 ? "\n" : "n"));
            });
  }

  private static String escape(String value) {
    return TO_ESCAPE
        .matcher(value.replaceAll("\\r\\n?", "\n"))
        .replaceAll(
            run -> {
              String doubled = run.group(1) == null || run.group(2).isEmpty() ? "" : run.group(1);
              return Matcher.quoteReplacement(doubled + run.group().replace("\n", "\\n"));
            });
  }
}
