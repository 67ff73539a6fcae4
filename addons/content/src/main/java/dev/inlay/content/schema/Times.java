package dev.inlay.content.schema;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;

/** Reads times. One without an offset is in UTC. */
public final class Times {
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,11}");

  private Times() {}

  /** The present, as finely as PostgreSQL keeps it. */
  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }

  static Instant instant(String text) throws Values.Wrong {
    try {
      Instant time = parse(text.replaceFirst(" ", "T"));
      int year = time.atOffset(ZoneOffset.UTC).getYear();
      if (year >= 1 && year <= 9999) {
        return time.truncatedTo(ChronoUnit.MICROS);
      }
    } catch (DateTimeException garbled) {
      // Refused below.
    }
    throw new Values.Wrong("a time such as 2026-03-01T12:00:00Z, or seconds since 1970");
  }

  private static Instant parse(String text) {
    if (SECONDS.matcher(text).matches()) {
      return Instant.ofEpochSecond(Long.parseLong(text));
    }
    // Spreadsheets leave out an hour's leading zero.
    String whole = text.length() == 10 ? text + "T00:00" : text.replaceFirst("T(\\d):", "T0$1:");
    TemporalAccessor time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(whole, OffsetDateTime::from, LocalDateTime::from);
    return time instanceof OffsetDateTime placed
        ? placed.toInstant()
        : ((LocalDateTime) time).toInstant(ZoneOffset.UTC);
  }

  static LocalDate day(String text) throws Values.Wrong {
    try {
      LocalDate day = LocalDate.parse(text);
      if (day.getYear() >= 1 && day.getYear() <= 9999) {
        return day;
      }
    } catch (DateTimeException garbled) {
      // Refused below.
    }
    throw new Values.Wrong("a date such as 2026-03-01");
  }
}
