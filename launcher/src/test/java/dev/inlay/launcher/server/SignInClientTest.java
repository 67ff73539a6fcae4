package dev.inlay.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.contracts.json.Documents;
import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.support.Http;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInClientTest {
  private static final String CLIENTS =
      """
      [{"id": "7", "attributes": {
        "pkce.code.challenge.method": "S256",
        "backchannel.logout.url": "http://127.0.0.1:9000/_inlay/back-channel-logout"}}]""";

  @TempDir Path root;
  private HttpServer keycloak;
  private final List<JsonNode> updates = new CopyOnWriteArrayList<>();
  private volatile int tokenStatus = 200;

  @BeforeEach
  void start() throws IOException {
    keycloak = HttpServer.create(Http.address(0), 0);
    keycloak.createContext("/realms/inlay", call -> answer(call, tokenStatus, "{}"));
    keycloak.createContext("/admin/realms/inlay/clients", call -> answer(call, 200, CLIENTS));
    keycloak.createContext(
        "/admin/realms/inlay/clients/7",
        call -> {
          updates.add(Documents.parseJson(new String(call.getRequestBody().readAllBytes(), UTF_8)));
          answer(call, 200, "");
        });
    keycloak.start();
  }

  @AfterEach
  void stop() {
    keycloak.stop(0);
  }

  @Test
  void onlyANewPortChangesTheLogoutAddressAndTheRestIsKept() throws Exception {
    new SignInClient(withGatewayOn(9000)).pointAtGateway();
    assertThat(updates).isEmpty();

    new SignInClient(withGatewayOn(9001)).pointAtGateway();

    assertThat(updates).hasSize(1);
    JsonNode attributes = updates.get(0).path("attributes");
    assertThat(attributes.path("backchannel.logout.url").asText())
        .isEqualTo("http://127.0.0.1:9001/_inlay/back-channel-logout");
    assertThat(attributes.path("pkce.code.challenge.method").asText()).isEqualTo("S256");
  }

  @Test
  void aRealmThatRefusesTheLauncherIsExplained() {
    tokenStatus = 401;

    assertThatThrownBy(new SignInClient(withGatewayOn(9001))::pointAtGateway)
        .hasMessageContaining("refuses the client inlay-launcher (HTTP 401)")
        .hasMessageContaining("new data folder");
  }

  @Test
  void theRealmHoldsTheGeneratedSecrets() throws IOException {
    Setup setup = withGatewayOn(9000);

    assertThat(Documents.parseJson(new Keycloak(setup).realm()).findValuesAsText("secret"))
        .containsExactly(setup.secrets().key("inlay-web"), setup.secrets().key("inlay-launcher"));
  }

  private Setup withGatewayOn(int port) {
    Map<String, Integer> ports =
        Map.of(Service.GATEWAY, port, Keycloak.NAME, keycloak.getAddress().getPort());
    return new Setup(
        new Installation(root), new DataFolder(root), new Run(ports, Map.of(), "/site"));
  }

  private static void answer(HttpExchange call, int status, String body) throws IOException {
    call.sendResponseHeaders(status, 0);
    call.getResponseBody().write(body.getBytes(UTF_8));
    call.close();
  }
}
