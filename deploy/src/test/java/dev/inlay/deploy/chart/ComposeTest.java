package dev.inlay.deploy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.launcher.server.Keycloak;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Compose file and the chart's evaluation are one stack, described twice. */
class ComposeTest {
  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{(\\w+):-([^}]*)}");

  @Test
  void eachServiceGetsTheVariablesThatTheChartGivesIt() throws IOException {
    for (Pod pod : Pod.in(Chart.with("").resources("Deployment"))) {
      Map<String, String> inChart = new TreeMap<>();
      pod.variables().forEach(each -> inChart.put(each.path("name").asText(), valueOf(each)));
      Map<String, String> inCompose = environment(pod.component());
      for (Map<String, String> variables : List.of(inChart, inCompose)) {
        // What only one of the two has reason to set.
        variables
            .keySet()
            .removeIf(
                name ->
                    name.matches(
                        ".*_(TRACING|SHUTDOWN|LOG|SEARCH_ENGINE|OPENSEARCH|ALLOW|SSL|SIGN_IN_HOSTS|CLIENT_ID).*"));
      }

      assertThat(inCompose).as(pod.component()).isEqualTo(inChart);
    }
  }

  @Test
  void theirRealm_hasTheLaunchersAccountsAndClients() throws IOException {
    JsonNode deployed = Chart.YAML.readTree(Chart.K8S.resolve("inlay/files/realm.json").toFile());
    JsonNode local = Chart.YAML.readTree(Keycloak.class.getResourceAsStream("inlay-realm.json"));

    assertThat(deployed.path("groups")).isEqualTo(local.path("groups"));
    assertThat(deployed.findValuesAsText("username")).containsExactlyElementsOf(Keycloak.USERS);
    for (String client : List.of("inlay-cli", "inlay-web")) {
      assertThat(mappers(deployed, client)).isNotEmpty().isEqualTo(mappers(local, client));
    }
  }

  private static List<JsonNode> mappers(JsonNode realm, String client) {
    return realm
        .path("clients")
        .valueStream()
        .filter(each -> each.path("clientId").asText().equals(client))
        .map(each -> each.path("protocolMappers"))
        .toList();
  }

  private static String valueOf(JsonNode variable) {
    return variable.has("value")
        ? variable
            .path("value")
            .asText()
            .replaceAll("(^|//)inlay-", "$1")
            .replace("?sslmode=disable", "")
        : variable.at("/valueFrom/secretKeyRef/key").asText();
  }

  /** Each variable of the user's stands as its name. */
  private static Map<String, String> environment(String service) throws IOException {
    // Jackson's reader does not follow anchors.
    Object file =
        new org.yaml.snakeyaml.Yaml().load(Files.readString(Path.of("../docker-compose.yml")));
    Map<String, String> variables = new TreeMap<>();
    Chart.YAML
        .valueToTree(file)
        .at("/services/" + service + "/environment")
        .forEachEntry(
            (name, value) ->
                variables.put(name, SUBSTITUTION.matcher(value.asText()).replaceAll("$1")));
    return variables;
  }
}
