package dev.inlay.launcher.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/** The realm's client through which the gateway signs browsers in. */
record SignInClient(Setup setup) {
  static final String ID = "inlay-web";

  /** The launcher's own client, whose one role is to manage the realm's clients. */
  static final String MANAGER = "inlay-launcher";

  private static final String LOGOUT_URL = "backchannel.logout.url";

  /**
   * Tells Keycloak where the gateway takes back-channel logouts. The realm's template can't, since
   * it is imported once and the gateway's port may differ at each start.
   */
  void pointAtGateway() throws IOException, InterruptedException {
    RealmClients clients = RealmClients.of(setup);
    JsonNode found = clients.find(ID);
    if (!(found instanceof ObjectNode client)) {
      throw RealmClients.unfitRealm(setup, "it has no client " + ID);
    }
    String address = setup.url() + "/_inlay/back-channel-logout";
    if (address.equals(client.path("attributes").path(LOGOUT_URL).asText())) {
      return;
    }
    client.withObjectProperty("attributes").put(LOGOUT_URL, address);
    clients.send("PUT", "/" + client.path("id").asText(), client.toString());
  }
}
