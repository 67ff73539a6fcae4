package dev.inlay.pages.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.pages.navigation.Node;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeRowTest {
  @Test
  void theRowsOfAnyTreeCloseWhatTheyOpen_atTheRightDepth() {
    Random random = new Random(8);
    for (int i = 0; i < 500; i++) {
      int depth = 1;
      for (TreeRow row : TreeRow.of(tree(random, 1))) {
        assertThat(row.title()).isEqualTo("level " + depth);
        depth += (row.opens() ? 1 : 0) - row.closes();
      }
      assertThat(depth).isEqualTo(1);
    }
  }

  private static List<Node> tree(Random random, int depth) {
    return IntStream.range(0, depth > 4 ? 0 : random.nextInt(4))
        .mapToObj(
            n ->
                new Node(
                    Node.Kind.ITEM, "level " + depth, null, null, null, tree(random, depth + 1)))
        .toList();
  }
}
