package dev.inlay.content.csv;

import dev.inlay.content.schema.Column;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.regex.Pattern;

/** Turns a spreadsheet's way to write a number or a time into the API's, and never guesses. */
final class Spellings {
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+");
  private static final Pattern DAY_NUMBER = Pattern.compile("[1-9]\\d{4}");
  private static final Pattern SLASHES = Pattern.compile("^(\\d{4})/(\\d\\d)/(\\d\\d)");
  private static final Pattern OFFSET = Pattern.compile("(:[\\d.]+) ?([+-]\\d\\d):?(\\d\\d)$");

  private Spellings() {}

  static String plain(Column column, String cell, char delimiter) {
    String text = cell.strip();
    // Where the comma is the decimal sign, spreadsheets split cells with semicolons.
    boolean decimalComma = delimiter == ';';
    return switch (column.storage()) {
      case WHOLE -> ungrouped(column, text);
      case FRACTION -> decimalComma ? ungrouped(column, text).replace(',', '.') : text;
      case DAY, TIME -> time(column, text);
      default -> cell;
    };
  }

  private static String ungrouped(Column column, String text) {
    if (GROUPED.matcher(text).matches()) {
      throw new ProblemException(
          422, new Fault(column.name(), text, "a number without a point that may group thousands"));
    }
    return text;
  }

  private static String time(Column column, String text) {
    if (DAY_NUMBER.matcher(text).matches()) {
      throw new ProblemException(
          422,
          new Fault(
              column.name(), text, "a date such as 2026-03-01, not a spreadsheet's day number"));
    }
    return OFFSET.matcher(SLASHES.matcher(text).replaceFirst("$1-$2-$3")).replaceFirst("$1$2:$3");
  }
}
