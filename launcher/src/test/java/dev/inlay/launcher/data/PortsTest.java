package dev.inlay.launcher.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortsTest {
  @Test
  void newPortsAreDistinctFreeAndNotEphemeral() {
    List<String> names = Stream.iterate(0, i -> i + 1).limit(15_000).map(i -> "p" + i).toList();

    Map<String, Integer> ports =
        new Ports(port -> port % 5 != 0, 32_768, 60_999).assign(names, Map.of(), Map.of());

    assertThat(new HashSet<>(ports.values()))
        .hasSize(names.size())
        .allMatch(port -> port % 5 != 0 && (port < 32_768 || port > 60_999));
  }

  @Test
  void anEarlierPortIsKeptUnlessTakenOrAskedForByAnother() {
    Map<String, Integer> ports =
        new Ports(port -> port != 20_002, 32_768, 60_999)
            .assign(
                List.of("kept", "taken", "displaced", "gateway"),
                Map.of("gateway", 20_003),
                Map.of("kept", 20_001, "taken", 20_002, "displaced", 20_003, "gateway", 8080));

    assertThat(ports).containsEntry("kept", 20_001).containsEntry("gateway", 20_003).hasSize(4);
    assertThat(ports.values()).doesNotHaveDuplicates().doesNotContain(20_002);
  }
}
