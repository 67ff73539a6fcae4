package dev.inlay.content.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A file as a spreadsheet saved it: in any encoding, with commas, semicolons or tabs.
 *
 * @param text from its row of headings on
 * @param padded whether a space follows each delimiter, as in a file that was typed
 */
record Sheet(String text, char delimiter, boolean padded) {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?(\\r\\n?|\\n)");

  /** One row that is not blank, with the number that a spreadsheet gives it. */
  record Line(long number, List<String> cells) {}

  static Sheet of(byte[] bytes) {
    if (new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1)
        .matches("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0")) {
      throw new ProblemException(
          422, new Fault("file", "a workbook", "CSV; in a spreadsheet, use Save as"));
    }
    String text = Encodings.decode(bytes).replaceFirst("\\x1A\\z", "");
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return new Sheet(text.substring(declared.end()), declared.group(1).charAt(0), false);
    }
    String headings =
        text.lines()
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElse("")
            .replaceAll("\"[^\"]*\"", "");
    char delimiter = ',';
    for (char other : new char[] {';', '\t', '|'}) {
      delimiter = count(headings, other) > count(headings, delimiter) ? other : delimiter;
    }
    long splits = count(headings, delimiter);
    boolean padded =
        splits > 0 && headings.split(Pattern.quote(delimiter + " "), -1).length == splits + 1;
    return new Sheet(text, delimiter, padded);
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** Hands over each row until told to stop. Broken quoting is a 422 that names its row. */
  void read(Predicate<Line> reader) {
    long number = 0;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(padded)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number++;
        List<String> cells =
            record.stream().map(cell -> Cells.unguard(cell).replace("\r\n", "\n")).toList();
        if (!cells.stream().allMatch(String::isBlank) && !reader.test(new Line(number, cells))) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new ProblemException(
          422,
          new Fault(
              "row " + (number + 1),
              "badly quoted",
              "each quoted cell to end in a quote, with any quote inside it doubled"));
    }
  }
}
