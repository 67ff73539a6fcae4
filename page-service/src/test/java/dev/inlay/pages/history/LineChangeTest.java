package dev.inlay.pages.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LineChangeTest {
  @Test
  void theChangesOfAnyTwoTextsTurnTheOlderIntoTheNewer() {
    Random random = new Random(8);
    for (int i = 0; i < 2_000; i++) {
      String older = text(random);
      String newer = text(random);
      List<String> lines = new ArrayList<>(older.lines().toList());
      List<LineChange> changes = LineChange.between(older, newer);
      changes.stream()
          .filter(line -> line.op() == LineChange.Op.REMOVE)
          .sorted(Comparator.comparing(LineChange::from).reversed())
          .forEach(line -> assertThat(lines.remove(line.from() - 1)).isEqualTo(line.text()));
      changes.stream()
          .filter(line -> line.op() == LineChange.Op.ADD)
          .forEach(line -> lines.add(line.to() - 1, line.text()));

      assertThat(lines).as("%s to %s", older, newer).isEqualTo(newer.lines().toList());
    }
  }

  @Test
  void unchangedStretchesAreLeftOut_evenInALongText() {
    String same = "same\n".repeat(50_000);

    assertThat(LineChange.between(same + "old\n" + same, same + "new\n" + same))
        .extracting(line -> line.op().label())
        .containsExactly(
            "skip", "same", "same", "same", "remove", "add", "same", "same", "same", "skip");
    assertThat(LineChange.between("a\r\nb", "a\nb")).isEmpty();
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(20), 0, 4)
        .mapToObj(n -> n + "\n")
        .collect(Collectors.joining());
  }
}
