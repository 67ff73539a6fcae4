package dev.inlay.pages.symbol;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Dates and numbers as the visitor's language writes them. */
final class Formats {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?[0-9]{1,30}(\\.[0-9]{1,30})?([eE][+-]?[0-9]{1,2})?");
  private static final Pattern SECONDS = Pattern.compile("-?[0-9]{1,12}");
  private static final Pattern OFFSET = Pattern.compile(".*T.*(Z|[+-][0-9:]+)");
  private static final List<String> SIZES = List.of("B", "kB", "MB", "GB", "TB");
  private static final int MAX_MOMENT = 64;

  private Formats() {}

  /** With no arguments it is now. A moment keeps its own offset, and is otherwise in UTC. */
  static String moment(Scope scope, List<String> arguments, boolean date, boolean time) {
    if (!arguments.isEmpty() && arguments.get(0).isBlank()) {
      return "";
    }
    ZonedDateTime moment =
        arguments.isEmpty() || arguments.get(0).equals("now")
            ? scope.now().atZone(ZoneOffset.UTC)
            : parse(arguments.get(0).strip());
    FormatStyle style =
        arguments.size() > 1
            ? style(arguments.get(1).strip())
            : date ? FormatStyle.LONG : FormatStyle.SHORT;
    DateTimeFormatter format =
        !time
            ? DateTimeFormatter.ofLocalizedDate(style)
            : date
                ? DateTimeFormatter.ofLocalizedDateTime(style, FormatStyle.SHORT)
                : DateTimeFormatter.ofLocalizedTime(style);
    return format.withLocale(localeOf(scope)).format(moment);
  }

  private static ZonedDateTime parse(String text) {
    String iso = text.length() > MAX_MOMENT ? "" : text.replace(' ', 'T');
    try {
      if (SECONDS.matcher(iso).matches()) {
        return Instant.ofEpochSecond(Long.parseLong(iso)).atZone(ZoneOffset.UTC);
      }
      if (OFFSET.matcher(iso).matches()) {
        return OffsetDateTime.parse(iso).toZonedDateTime();
      }
      return (iso.contains("T") ? LocalDateTime.parse(iso) : LocalDate.parse(iso).atStartOfDay())
          .atZone(ZoneOffset.UTC);
    } catch (DateTimeException notAMoment) {
      throw new SymbolFault(
          "it takes a date such as 2026-03-01 or 2026-03-01T09:30:00Z, or seconds since 1970");
    }
  }

  private static FormatStyle style(String name) {
    return Arrays.stream(FormatStyle.values())
        .filter(style -> style.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new SymbolFault("its style is short, medium, long or full"));
  }

  /** The second argument fixes the number of decimals. */
  static String number(Scope scope, List<String> arguments) {
    if (arguments.get(0).isBlank()) {
      return "";
    }
    NumberFormat format = NumberFormat.getNumberInstance(localeOf(scope));
    format.setRoundingMode(java.math.RoundingMode.HALF_UP);
    if (arguments.size() > 1) {
      int decimals = Math.max(0, Math.min(20, decimal(arguments.get(1)).intValue()));
      format.setMinimumFractionDigits(decimals);
      format.setMaximumFractionDigits(decimals);
    }
    return format.format(decimal(arguments.get(0)));
  }

  static String fileSize(Scope scope, List<String> arguments) {
    if (arguments.get(0).isBlank()) {
      return "";
    }
    double size = decimal(arguments.get(0)).doubleValue();
    int unit = 0;
    while (size >= 1_000 && unit < SIZES.size() - 1) {
      size /= 1_000;
      unit++;
    }
    NumberFormat format = NumberFormat.getNumberInstance(localeOf(scope));
    format.setMaximumFractionDigits(size < 10 ? 1 : 0);
    return format.format(size) + " " + SIZES.get(unit);
  }

  static String truncate(String text, int length) {
    int kept = Math.max(0, length);
    return text.codePointCount(0, text.length()) <= kept
        ? text
        : text.substring(0, text.offsetByCodePoints(0, kept)).stripTrailing() + "…";
  }

  static BigDecimal decimal(String text) {
    if (!DECIMAL.matcher(text.strip()).matches()) {
      throw new SymbolFault("it takes numbers such as 12 or 1.5");
    }
    return new BigDecimal(text.strip());
  }

  private static Locale localeOf(Scope scope) {
    return Locale.forLanguageTag(scope.language());
  }
}
