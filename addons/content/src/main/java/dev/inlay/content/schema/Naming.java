package dev.inlay.content.schema;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The shapes of a schema's names, and the names that are derived from them. */
public final class Naming {
  /** PostgreSQL cuts a name at 63 bytes, which could make two of them one. */
  public static final Pattern SQL = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,62}");

  public static final String SQL_EXPECTED =
      "up to 63 letters, digits and _, starting with a letter";

  /** Every table has these already. */
  static final Set<String> SYSTEM_COLUMNS =
      Set.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid");

  private Naming() {}

  /** {@code ForumTopic} gives {@code forum_topic}. */
  public static String snake(String name) {
    return name.replaceAll("([a-z0-9])([A-Z])", "$1_$2").replace('-', '_').toLowerCase(Locale.ROOT);
  }

  /** {@code is_locked} gives {@code Is locked}, and {@code forum_id} gives {@code Forum}. */
  public static String label(String name) {
    String words = snake(name).replaceFirst("_id$", "").replace('_', ' ');
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String plural(String label) {
    if (label.matches(".*[^aeiou]y")) {
      return label.substring(0, label.length() - 1) + "ies";
    }
    return label + (label.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
  }
}
