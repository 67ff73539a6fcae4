package dev.inlay.content.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static List<List<String>> cells(byte[] file) {
    List<List<String>> rows = new ArrayList<>();
    Sheet.of(file).read(line -> rows.add(line.cells()));
    return rows;
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() {
    String text = "name,note\n\"Zoë, €5\",\"two\nlines\"\n";
    String semicolons = "name;note\r\nZoë, €5;\"two\r\nlines\"\r\n;\r\n";
    for (byte[] file :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            semicolons.getBytes(Charset.forName("windows-1252")),
            ("sep=;\r\n" + semicolons).getBytes(UTF_8),
            ("\uFEFF" + semicolons.replace(';', '\t')).getBytes(StandardCharsets.UTF_16LE))) {
      assertThat(cells(file))
          .containsExactly(List.of("name", "note"), List.of("Zoë, €5", "two\nlines"));
    }
  }

  @Test
  void spacesAfterSeparatorsAreDroppedOnlyIfTheHeadingsHaveThem() {
    assertThat(cells("a, b\n1, \" x, y\"\n".getBytes(UTF_8)).get(1)).containsExactly("1", " x, y");
    assertThat(cells("a,b\n1, x\n".getBytes(UTF_8)).get(1)).containsExactly("1", " x");
  }

  @Test
  void textThatWouldBeGarbledNamesItsLine() {
    byte[] broken = "name\nRené Müller\nZoë Zoë".getBytes(UTF_8);
    broken[broken.length - 2] = (byte) 0xFF;
    broken[broken.length - 1] = 'e';
    for (byte[] file :
        List.of(broken, "name\nAnn\nНаталья\n".getBytes(Charset.forName("windows-1251")))) {
      assertThatThrownBy(() -> cells(file)).hasMessageContainingAll("line 3", "UTF-8");
    }
    assertThat(cells("name\nééééé \uFFFD".getBytes(UTF_8)).get(1)).containsExactly("ééééé \uFFFD");
  }

  @Test
  void brokenQuotingNamesItsRow() {
    assertThatThrownBy(() -> cells("a\n\n1\n\"open\n".getBytes(UTF_8)))
        .hasMessageContaining("row 4");
  }

  @Test
  void anyTextIsExportedAsNoFormulaAndImportedAsItWas() {
    Random random = new Random(6);
    String alphabet = "=+-@'\",;\t\n aé";
    for (int round = 0; round < 2_000; round++) {
      String text =
          random
              .ints(random.nextInt(6), 0, alphabet.length())
              .mapToObj(i -> alphabet.substring(i, i + 1))
              .collect(Collectors.joining());
      StringBuilder out = new StringBuilder("a,b\r\n");
      Export.line(out, List.of(Cells.guard(text), "x"));
      assertThat(Cells.guard(text)).doesNotMatch("(?s)(\\t|\\s*[=+@-]).*");
      assertThat(cells(out.toString().getBytes(UTF_8)).get(1)).containsExactly(text, "x");
    }
  }
}
