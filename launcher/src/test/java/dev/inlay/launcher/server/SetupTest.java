package dev.inlay.launcher.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupTest {
  @TempDir Path root;

  @Test
  void withOneReplica_aServiceListensOnItsOwnAddress() {
    Setup setup = setup(1);
    assertThat(setup.servers()).extracting(Server::name).doesNotContain("balancer", "gateway-2");
    assertThat(setup.servers())
        .allMatch(server -> server.port() == setup.run().port(server.name()));
  }

  @Test
  void replicas_differOnlyInTheirPorts_andTheBalancerHasTheAddress() throws IOException {
    Setup setup = setup(2);
    List<ServiceServer> polls = setup.replicasOf(Service.named("polls"));
    assertThat(polls).extracting(Server::name).containsExactly("polls", "polls-2");
    assertThat(setup.servers())
        .extracting(Server::port)
        .doesNotHaveDuplicates()
        .doesNotContain(setup.run().port("polls"));
    Map<String, String> differing = new HashMap<>(polls.get(1).environment());
    differing.entrySet().removeAll(polls.get(0).environment().entrySet());
    assertThat(differing).containsOnlyKeys("QUARKUS_HTTP_PORT", "QUARKUS_MANAGEMENT_PORT");
  }

  private Setup setup(int replicas) {
    Map<String, Integer> ports = new HashMap<>();
    Setup.portNames(replicas).forEach(name -> ports.put(name, 20_000 + ports.size()));
    return new Setup(
        new Installation(root), new DataFolder(root), new Run(ports, Map.of(), "/site"));
  }
}
