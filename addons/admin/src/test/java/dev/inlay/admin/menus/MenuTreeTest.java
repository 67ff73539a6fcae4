package dev.inlay.admin.menus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuTreeTest {
  private final MenuTree tree =
      new MenuTree(
          Documents.parse(
              "{items: [{link: a}, {link: b, children: [{link: c}, {link: d}]}, {link: e}]}"));

  private static String shape(JsonNode items) {
    return items
        .valueStream()
        .map(
            item ->
                item.path("link").asText()
                    + (item.path("children").isEmpty()
                        ? ""
                        : "(" + shape(item.path("children")) + ")"))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "1, up, b(cd)ae",
    "1, down, aeb(cd)",
    "2, in, ab(cde)",
    "1, in, a(b(cd))e",
    "1.0, out, ab(d)ce",
    "0, up, ab(cd)e",
    "1.1, down, ab(cd)e",
    "1.0, in, ab(cd)e",
    "2, out, ab(cd)e"
  })
  void anItem_movesWithItsChildren_whereThereIsRoom(
      String position, String direction, String expected) {
    tree.move(position, direction);

    assertThat(shape(tree.document().path("items"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "3", "0.0", "-1", "1.", "x", "99999999999"})
  void aPositionWithNoItem_isNotFound(String position) {
    assertThatThrownBy(() -> tree.remove(position)).isInstanceOf(ProblemException.class);
  }
}
