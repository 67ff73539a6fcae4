package dev.inlay.launcher.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceServerTest {
  private static final Service POLLS =
      Service.ALL.stream()
          .filter(service -> service.name().equals("polls"))
          .findAny()
          .orElseThrow();
  private static final Service GATEWAY = Service.with(Service.Trait.PUBLIC).get(0);

  @TempDir Path root;
  private Setup setup;

  @BeforeEach
  void configure() {
    Map<String, Integer> ports = new HashMap<>();
    Setup.portNames().forEach(name -> ports.put(name, 20_000 + ports.size()));
    Map<String, String> shell =
        Map.of(
            "INLAY_LIMIT",
            "5",
            "INLAY_SERVICE_SECRET",
            "mine",
            "INLAY_SIGN_IN_CLIENT_SECRET",
            "mine",
            "EDITOR",
            "vi");
    Run run = new Run(ports, Run.settingsIn(shell), "/site");
    setup = new Setup(new Installation(root), new DataFolder(root.resolve("data")), run);
  }

  @Test
  void anAddonGetsTheUsersSettingsButNeverTheServicesSecret() throws IOException {
    assertThat(new ServiceServer(POLLS, setup).environment())
        .containsEntry("INLAY_LIMIT", "5")
        .containsEntry("QUARKUS_DATASOURCE_REACTIVE_URL", "postgresql://127.0.0.1:20000/polls")
        .doesNotContainKeys("INLAY_SERVICE_SECRET", "KAFKA_BOOTSTRAP_SERVERS", "EDITOR");
  }

  @Test
  void internalServicesShareTheGeneratedSecret() throws IOException {
    for (Service service : Service.with(Service.Trait.INTERNAL)) {
      assertThat(new ServiceServer(service, setup).environment())
          .containsEntry("INLAY_SERVICE_SECRET", setup.secrets().key("services"));
    }
  }

  @Test
  void onlyTheGatewayGetsTheSignInSecret() throws IOException {
    for (Service service : Service.ALL) {
      assertThat(new ServiceServer(service, setup).environment().get("INLAY_SIGN_IN_CLIENT_SECRET"))
          .isEqualTo(service.name().equals("gateway") ? setup.secrets().key("inlay-web") : null);
    }
  }

  @Test
  void loopbackIsExemptFromRateLimitsUnlessTheUserSaysOtherwise() throws IOException {
    String exempt = "INLAY_GATEWAY_RATE_EXEMPT";
    Run own = new Run(setup.run().ports(), Map.of(exempt, ""), "/site");

    assertThat(new ServiceServer(GATEWAY, setup).environment())
        .containsEntry(exempt, "127.0.0.0/8,::1");
    assertThat(
            new ServiceServer(GATEWAY, new Setup(setup.installation(), setup.data(), own))
                .environment())
        .containsEntry(exempt, "");
  }

  @Test
  void aServiceRunsFromACopyThatOutlivesItsBuild() throws IOException {
    ServiceServer server = new ServiceServer(POLLS, setup);
    assertThatThrownBy(() -> server.prepare(step -> {})).hasMessageContaining("polls is not built");
    Path built = Files.createDirectories(setup.installation().application(POLLS));
    Files.writeString(built.resolve("quarkus-run.jar"), "first");
    server.prepare(step -> {});
    Trees.delete(built);

    List<String> arguments = server.prepare(step -> {}).arguments();

    assertThat(Path.of(arguments.get(arguments.size() - 1))).hasContent("first");
  }
}
