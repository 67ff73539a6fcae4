package dev.inlay.e2e.deployed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;

/** The client {@code inlay-deploy} of the chart's realm, lent to the shared stack's Keycloak. */
final class DeployClient implements AutoCloseable {
  private final String keycloak = "http://127.0.0.1:" + Stack.process("keycloak").path("port");
  private final String address;

  DeployClient(String secret) throws IOException {
    String realm = Files.readString(Stack.HOME.resolve("k8s/inlay/files/realm.json"));
    JsonNode client =
        Stack.json(realm.replace("${DEPLOY_CLIENT_SECRET}", secret))
            .path("clients")
            .valueStream()
            .filter(each -> each.path("clientId").asText().equals("inlay-deploy"))
            .findAny()
            .orElseThrow();
    address =
        manager()
            .body(client.toString())
            .post(keycloak + "/admin/realms/inlay/clients")
            .then()
            .statusCode(201)
            .extract()
            .header("Location");
  }

  private RequestSpecification manager() {
    String token =
        Stack.guest()
            .formParams(
                Map.of(
                    "grant_type", "client_credentials",
                    "client_id", "inlay-launcher",
                    "client_secret", Stack.secret("inlay-launcher")))
            .post(keycloak + "/realms/inlay/protocol/openid-connect/token")
            .path("access_token");
    return Stack.guest().header("Authorization", "Bearer " + token).contentType("application/json");
  }

  @Override
  public void close() {
    manager().delete(address).then().statusCode(204);
  }
}
