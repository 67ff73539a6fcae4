package dev.inlay.contracts.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      "public"; true; true; true
      "member"; false; true; true
      ["editors"]; false; false; true
      []; false; false; false
      """)
  void admitsWhomItNames(String json, boolean guest, boolean member, boolean editor) {
    Access access = Json.read(json, Access.class);
    assertThat(access.admits(null)).isEqualTo(guest);
    assertThat(access.admits(new Member("1", "member", List.of()))).isEqualTo(member);
    assertThat(access.admits(new Member("2", "editor", List.of("editors")))).isEqualTo(editor);
    assertThat(Json.write(access)).isEqualTo(json);
  }

  @Test
  void aWrongRuleIsAFaultAndAdmitsNobody() {
    Field field = Field.root(Documents.parse("access: everyone")).get("access");
    assertThat(Access.read(field)).isEqualTo(Access.only());
    assertThatThrownBy(field::check).hasMessageStartingWith("access is 'everyone'");
  }
}
