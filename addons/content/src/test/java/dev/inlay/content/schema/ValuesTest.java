package dev.inlay.content.schema;

import static dev.inlay.content.Schemas.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uinteger | 4294967295 | 4294967295
      bigint | 9007199254740993 | 9007199254740993
      integer | 12.0 | 12
      binary | 1 | true
      decimal(5) | 1e2 | 100
      time | 86400 | 1970-01-02T00:00:00Z
      timestamp | 2026-03-01 9:30 | 2026-03-01T09:30:00Z
      timestamp | 2026-03-01T12:00:00+02:00 | 2026-03-01T10:00:00Z
      language_name | PT_br | pt-BR
      ip | ::1 | ::1
      email | zoë@example.org | zoë@example.org
      urlpath | /site/a?b=c:d | /site/a?b=c:d
      varchar(2) | 😀😀 | 😀😀
      short_trans | Hoi | {"nl":"Hoi"}
      """)
  void aValueIsStoredInOneSpelling(String type, String given, String stored) throws Values.Wrong {
    assertThat(Nodes.text(Values.read(column(type), TextNode.valueOf(given), "nl")))
        .isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uinteger | -1 | from 0 to
      short_integer | 40000 | 32767
      integer | 1.5 | whole number
      real | NaN | a number
      binary | 2 | true or false
      decimal(3) | 1000 | 3 digits
      time | 01/02/2026 | a time such as
      date | 2026-02-30 | a date
      ip | 999.1.1.1 | IPv4
      email | nobody | email address
      language_name | not a language | language tag
      urlpath | JavaScript:alert(1) | a path
      urlpath | //example.org | a path
      varchar(2) | abc | 2 characters
      """)
  void aWrongValueIsToldWhatWasExpected(String type, String given, String expected) {
    assertThatThrownBy(() -> Values.read(column(type), TextNode.valueOf(given), "en"))
        .hasMessageContaining(expected);
  }

  @Test
  void comcodeInPlainTextEndsWhereSomethingMayBeWithheld() {
    TextNode text =
        TextNode.valueOf("A [b]bold[/b] start. [if_in_group=\"editors\"]secret[/if_in_group]");
    assertThat(PlainText.of(column("comcode"), text, "en")).isEqualTo("A bold start.");
  }
}
