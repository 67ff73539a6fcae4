package dev.inlay.deploy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the network policies as a cluster would, for pods in one namespace. */
class NetworkTest {
  private static final Pattern ADDRESS = Pattern.compile("inlay-([a-z-]+):(\\d+)");

  private final Map<String, Pod> pods = new HashMap<>();
  private List<JsonNode> policies = List.of();

  @ParameterizedTest
  @MethodSource("dev.inlay.deploy.chart.Chart#ofInlay")
  void everyAddressThatAPodIsGiven_isOpenToIt(Chart chart) {
    read(chart);
    assertThat(policies).hasSameSizeAs(pods.values());
    pods.forEach(
        (name, pod) ->
            ADDRESS
                .matcher(
                    pod.variables().map(each -> each.path("value").asText()).toList().toString())
                .results()
                .filter(address -> !address.group(1).equals(name))
                .forEach(
                    address ->
                        assertThat(
                                allows(name, address.group(1), Integer.parseInt(address.group(2))))
                            .as(name + " reaches " + address.group())
                            .isTrue()));
  }

  @ParameterizedTest
  @CsvSource({
    "page-service, 8080, addon-registry-service gateway search-service",
    "session-service, 8080, gateway",
    "cache-service, 8080, addon-registry-service gateway page-service",
    "polls, 8080, addon-registry-service content page-service",
    "redis, 6379, cache-service session-service",
    "postgres, 5432, addon-registry-service content keycloak page-service polls",
    "gateway, 9000, ''"
  })
  void nothingElseIs(String callee, int port, String callers) {
    read(Chart.with(""));
    assertThat(
            pods.keySet().stream()
                .filter(name -> allows(name, callee, port))
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(callers);
  }

  @Test
  void serversOutside_areOpenOnTheirPortsToThoseWhoUseThem() {
    read(Chart.with("production"));
    assertThat(policy("session-service").path("egress").findValuesAsText("port"))
        .containsExactlyInAnyOrder("53", "53", "26379", "6379", "9093");
    assertThat(policy("session-service").findValuesAsText("cidr"))
        .containsExactly("10.10.2.0/24", "10.10.3.0/24");
    assertThat(policy("admin").path("egress").findValuesAsText("port"))
        .containsExactly("53", "53", "8080");
  }

  private void read(Chart chart) {
    Pod.in(chart.resources()).forEach(pod -> pods.put(pod.component(), pod));
    policies = chart.resources("NetworkPolicy");
  }

  private boolean allows(String caller, String callee, int port) {
    return admits(policy(caller).path("egress"), "to", pods.get(callee), port)
        && admits(policy(callee).path("ingress"), "from", pods.get(caller), port);
  }

  private JsonNode policy(String name) {
    return policies.stream()
        .map(each -> each.path("spec"))
        .filter(spec -> selects(spec, pods.get(name)))
        .findAny()
        .orElseThrow();
  }

  private static boolean admits(JsonNode rules, String side, Pod other, int port) {
    return rules
        .valueStream()
        .filter(rule -> !rule.has("ports") || rule.findValuesAsText("port").contains("" + port))
        .anyMatch(
            rule ->
                rule.path(side).isEmpty()
                    || rule.path(side).valueStream().anyMatch(peer -> selects(peer, other)));
  }

  private static boolean selects(JsonNode peer, Pod pod) {
    return peer.has("podSelector")
        && peer.at("/podSelector/matchLabels")
            .propertyStream()
            .allMatch(label -> label.getValue().equals(pod.labels().get(label.getKey())));
  }
}
