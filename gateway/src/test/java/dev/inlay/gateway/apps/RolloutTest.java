package dev.inlay.gateway.apps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.access.Member;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RolloutTest {
  private static List<Integer> takenAt(int percent) {
    Rollout rollout = new Rollout("polls", 7, percent, List.of());
    return IntStream.range(0, 10_000)
        .filter(bucket -> rollout.takes(null, () -> "" + bucket))
        .boxed()
        .toList();
  }

  @Test
  void aShare_takesThatManyVisitors_andRaisingItDropsNone() {
    assertThat(takenAt(10)).hasSizeBetween(900, 1_100);
    assertThat(new HashSet<>(takenAt(30)).containsAll(takenAt(10))).isTrue();
  }

  @Test
  void aGroupsRollout_takesItsMembersAndGivesNobodyACookie() {
    Rollout rollout = new Rollout("polls", 7, 0, List.of("editors"));
    Supplier<String> noCookie =
        () -> {
          throw new AssertionError("A bucket was asked for");
        };
    assertThat(rollout.takes(new Member("1", "", List.of("editors")), noCookie)).isTrue();
    assertThat(rollout.takes(new Member("2", "", List.of()), noCookie)).isFalse();
    assertThat(rollout.takes(null, noCookie)).isFalse();
  }
}
