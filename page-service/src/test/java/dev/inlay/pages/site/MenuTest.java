package dev.inlay.pages.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuTest {
  private static Menu read(String yaml) {
    return Menu.read(Field.root(Documents.parse(yaml)));
  }

  @Test
  void aMenuIsTheSameOnceStored() {
    Menu menu =
        read(
            "{title: Main, items: [{link: site, access: member, children: [{url: /a, label: {nl: Een, de: Eins}}]}]}");

    assertThat(Json.read(Json.write(menu), Menu.class)).isEqualTo(menu);
  }

  @ParameterizedTest
  @CsvSource({"nl, en, Een", "fr, nl, Een", "fr, en, Eins"})
  void aLabelFallsBackToTheAppsLanguageAndThenToAny(String language, String first, String text) {
    assertThat(read("title: {nl: Een, de: Eins}").title().in(language, first)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{label: A, url: 'javascript:a()'} | items[0].url",
        "{label: A, url: //other.test} | items[0].url",
        "{label: A, url: /a, link: site} | items[0].url",
        "{link: 'https://other.test'} | items[0].link",
        "{url: /a} | items[0].label",
        "{link: a, children: [{link: b, children: [{link: c, children: [{link: d, children: [{link: e, children: [{link: f}]}]}]}]}]} | at most 5 levels"
      })
  void aWrongItemIsNamed(String item, String fault) {
    assertThatThrownBy(() -> read("items: [" + item + "]")).hasMessageContaining(fault);
  }
}
