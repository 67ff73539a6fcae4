package dev.inlay.launcher.site.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class YamlTextTest {
  private static final List<String> PIECES =
      List.of(
          "---", "\n", "\r", " ", "a", "é", "日本", "😀", ": ", "#", "\"", "'", "\\", "\t", "{", "[",
          ",", "*", "&", "!", "%", "~", "<<", "null", "no", "true", "0", "1", ".", "-", "e",
          "\u0085", "\u2028", "\uFEFF", "\u0007", "?");

  @Test
  void anyTreeReadsBackAsItself() {
    Random random = new Random(8);
    for (int i = 0; i < 800; i++) {
      ObjectNode tree = JsonNodeFactory.instance.objectNode();
      tree.put("k" + noise(random), noise(random))
          .put("n", random.nextInt())
          .put("b", true)
          .putNull("none")
          .put("f", new BigDecimal("1.5"));
      tree.putArray("list").add(noise(random)).add(noise(random));
      tree.putArray("objects").addObject().put(noise(random), noise(random)).putObject("empty");
      String yaml = YamlText.of(tree);

      assertThat(Documents.parse(yaml)).as(yaml).isEqualTo(tree);
    }
  }

  @Test
  void anyPageReadsBackFromItsFile() {
    Random random = new Random(9);
    for (int i = 0; i < 800; i++) {
      ObjectNode page =
          Json.tree(
              Map.of(
                  "title",
                  noise(random),
                  "format",
                  "html",
                  "body",
                  noise(random).replace('\r', '\n'),
                  "access",
                  List.of(noise(random)),
                  "sanitize",
                  true));
      String file = PageFile.text(page);

      assertThat(new PageFile("a", "html").toPage("a.html", file, PageFile.PAGE_KEYS).body())
          .as(file)
          .isEqualTo(page);
    }
  }

  private static String noise(Random random) {
    return random
        .ints(random.nextInt(5), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
