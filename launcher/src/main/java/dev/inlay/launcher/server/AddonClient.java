package dev.inlay.launcher.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Member;
import java.io.IOException;

/** An addon's own client in the realm. Its tokens name the one group {@code addon:NAME}. */
public record AddonClient(Setup setup, String addon) {
  private static final String DECLARATION =
      """
      {"clientId": "%s", "publicClient": false, "serviceAccountsEnabled": true,
       "standardFlowEnabled": false, "directAccessGrantsEnabled": false, "fullScopeAllowed": false,
       "defaultClientScopes": ["basic", "profile"], "optionalClientScopes": [],
       "attributes": {"access.token.lifespan": "300"},
       "protocolMappers": [
         {"name": "audience", "protocol": "openid-connect", "protocolMapper": "oidc-audience-mapper",
          "config": {"included.custom.audience": "inlay", "access.token.claim": "true"}},
         {"name": "groups", "protocol": "openid-connect", "protocolMapper": "oidc-hardcoded-claim-mapper",
          "config": {"claim.name": "groups", "claim.value": "[\\"%s\\"]", "jsonType.label": "JSON",
                     "access.token.claim": "true"}}]}""";

  public String id() {
    return "addon-" + addon;
  }

  /** Makes the client, unless it is there. */
  public String secret() throws IOException, InterruptedException {
    RealmClients clients = RealmClients.of(setup);
    if (clients.find(id()).isMissingNode()) {
      clients.send("POST", "", DECLARATION.formatted(id(), Member.ADDON_GROUP + addon));
    }
    return clients.find(id()).path("secret").asText();
  }

  /** False if there was none. */
  public boolean delete() throws IOException, InterruptedException {
    RealmClients clients = RealmClients.of(setup);
    JsonNode client = clients.find(id());
    if (client.isObject()) {
      clients.send("DELETE", "/" + client.path("id").asText(), "");
    }
    return client.isObject();
  }
}
