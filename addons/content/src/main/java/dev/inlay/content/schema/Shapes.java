package dev.inlay.content.schema;

import dev.inlay.contracts.manifest.Names;
import io.netty.util.NetUtil;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The text that types with a meaning allow. */
final class Shapes {
  private static final Pattern EMAIL =
      Pattern.compile("[^\\s\\p{Cntrl}@<>\",;]+@[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+)+");
  private static final Pattern ONE_LINE = Pattern.compile("[^\\p{Cntrl}]+");

  /** No other scheme, so that a link to it can't run a script. */
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(https?://[^/?#\\s]|inlay:|mailto:|(?!//)(?![^/?#]*:))[^\\p{Cntrl}\\\\]*");

  private static final Set<Kind> SHAPED =
      Set.of(
          Kind.EMAIL,
          Kind.IP,
          Kind.LANGUAGE_NAME,
          Kind.URLPATH,
          Kind.ID_TEXT,
          Kind.MEMBER,
          Kind.GROUP);

  private Shapes() {}

  static boolean hasShape(Column column) {
    return SHAPED.contains(column.kind()) || !column.choices().isEmpty();
  }

  /** The text as it is stored. */
  static String check(Column column, String given) throws Values.Wrong {
    if (!hasShape(column)) {
      return given;
    }
    String text = given.strip();
    if (!column.choices().isEmpty()) {
      return require(
          column.choices().contains(text), text, "one of " + String.join(", ", column.choices()));
    }
    return switch (column.kind()) {
      case EMAIL -> require(EMAIL.matcher(text).matches(), text, "an email address");
      case IP ->
          require(
              NetUtil.isValidIpV4Address(text) || NetUtil.isValidIpV6Address(text),
              text,
              "an IPv4 or IPv6 address");
      case LANGUAGE_NAME -> {
        String tag = Locale.forLanguageTag(text.replace('_', '-')).toLanguageTag();
        yield require(
            tag.length() == text.length()
                && Names.LANGUAGE.matcher(tag).matches()
                && !tag.equals("und"),
            tag,
            Names.LANGUAGE_EXPECTED);
      }
      case URLPATH ->
          require(
              URL.matcher(text).matches(),
              text,
              "a path, a page-link, or an http, https or mailto address");
      default -> require(ONE_LINE.matcher(text).matches(), text, "one line of text");
    };
  }

  private static String require(boolean holds, String text, String expected) throws Values.Wrong {
    if (!holds) {
      throw new Values.Wrong(expected);
    }
    return text;
  }
}
