package dev.inlay.deploy.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.support.Trees;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChartTest {
  private static final String ALL = "dev.inlay.deploy.chart.Chart#all";
  private static final String MAIN = "dev.inlay.deploy.chart.Chart#ofInlay";
  private static final KubernetesSerialization MODELS = new KubernetesSerialization();

  @ParameterizedTest
  @MethodSource(ALL)
  void itPassesStrictLint(Chart chart, @TempDir Path root) throws IOException {
    // The library's lint takes no values, so they become the defaults of a copy.
    Path copy = root.resolve(chart.name());
    Trees.copy(Chart.K8S.resolve(chart.name()), copy);
    if (!chart.example().isEmpty()) {
      File file = copy.resolve("values.yaml").toFile();
      JsonNode values = Chart.YAML.readTree(file);
      merge(values, Chart.YAML.readTree(chart.values().toFile()));
      Chart.YAML.writeValue(file, values);
    }
    LintResult result = new Helm(copy).lint().strict().call();
    assertThat(result.isFailed()).as(result.getMessages().toString()).isFalse();
  }

  private static void merge(JsonNode into, JsonNode from) {
    from.forEachEntry(
        (key, value) -> {
          if (value.isObject() && into.has(key)) {
            merge(into.get(key), value);
          } else {
            ((ObjectNode) into).set(key, value);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyResource_hasOnlyFieldsThatKubernetesKnows(Chart chart) throws Exception {
    Set<String> names = new HashSet<>();
    for (JsonNode resource : chart.resources()) {
      HasMetadata typed = MODELS.unmarshal(resource.toString());
      String name = typed.getKind() + " " + typed.getMetadata().getName();
      assertThat(typed).as(name).isNotInstanceOf(GenericKubernetesResource.class);
      assertThat(unknownFields(typed)).as(name).isEmpty();
      assertThat(names.add(name)).as(name + " is the only one").isTrue();
    }
  }

  @Test
  void theStrictReading_noticesAMisspeltField() throws Exception {
    String deployment = Chart.with("").resources("Deployment").get(0).toString();
    assertThat(unknownFields(MODELS.unmarshal(deployment.replace("httpGet", "httpget"))))
        .contains("httpget");
  }

  private static List<Object> unknownFields(Object value) throws IllegalAccessException {
    List<Object> found = new ArrayList<>();
    if (value instanceof Collection<?> items) {
      for (Object item : items) {
        found.addAll(unknownFields(item));
      }
    } else if (value != null && value.getClass().getName().startsWith("io.fabric8")) {
      for (var field : value.getClass().getDeclaredFields()) {
        field.setAccessible(true);
        if (field.getName().equals("additionalProperties")) {
          found.addAll(((Map<?, ?>) field.get(value)).keySet());
        } else if (!field.getType().isEnum()) {
          found.addAll(unknownFields(field.get(value)));
        }
      }
    }
    return found;
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyPod_isRestricted_andMountsOnlyVolumesThatItHas(Chart chart) {
    for (Pod pod : Pod.in(chart.resources())) {
      assertThat(pod.spec().at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
      assertThat(pod.spec().at("/securityContext/seccompProfile/type").asText())
          .isEqualTo("RuntimeDefault");
      assertThat(pod.spec().path("automountServiceAccountToken").asBoolean(true)).isFalse();
      for (JsonNode container : pod.containers()) {
        JsonNode context = container.path("securityContext");
        assertThat(context.path("allowPrivilegeEscalation").asBoolean(true)).isFalse();
        assertThat(context.at("/capabilities/drop/0").asText()).isEqualTo("ALL");
        assertThat(context.path("readOnlyRootFilesystem").asBoolean())
            .isEqualTo(!pod.component().matches("kafka|keycloak"));
        assertThat(container.at("/resources/limits").has("memory")).isTrue();
        if (!pod.kind().matches("Job|Pod")
            && !container.path("name").asText().equals("trust-store")) {
          assertThat(container.fieldNames())
              .toIterable()
              .contains("startupProbe", "readinessProbe", "livenessProbe");
        }
        if (!pod.kind().equals("StatefulSet")) {
          assertThat(container.path("volumeMounts").findValuesAsText("name"))
              .isSubsetOf(pod.spec().path("volumes").findValuesAsText("name"));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(MAIN)
  void everySecret_comesFromTheOperatorsOwn_andNoAddonGetsTheServices(Chart chart)
      throws IOException {
    assertThat(chart.resources("Secret")).isEmpty();
    assertThat(chart.template().call()).as("nothing is random").isEqualTo(chart.template().call());
    for (Pod pod : Pod.in(chart.resources())) {
      assertThat(
              pod.variables()
                  .filter(each -> each.path("name").asText().matches(".*(PASSWORD|SECRET|JAAS).*")))
          .allMatch(each -> each.has("valueFrom"));
      if (pod.component().matches("content|admin|polls|site")) {
        assertThat(pod.spec().findValuesAsText("key"))
            .doesNotContain("SERVICE_SECRET", "KAFKA_JAAS_CONFIG");
      }
    }
  }

  @Test
  void theScriptForSecrets_printsEveryKeyThatAnEvaluationReads() throws IOException {
    String printed =
        new String(new ProcessBuilder("./secrets").start().getInputStream().readAllBytes(), UTF_8);
    for (JsonNode resource : Chart.with("").resources()) {
      resource
          .findValues("secretKeyRef")
          .forEach(
              key ->
                  assertThat(printed)
                      .containsPattern("(?m)^" + key.path("key").asText() + "=\\w{40}$"));
    }
  }

  @Test
  void everyServiceOfTheLaunchers_hasADeploymentAndABudget() {
    for (String kind : List.of("Deployment", "PodDisruptionBudget")) {
      assertThat(
              Chart.with("").resources(kind).stream()
                  .map(each -> each.at("/metadata/name").asText()))
          .containsAll(Service.ALL.stream().map(service -> "inlay-" + service.name()).toList());
    }
  }

  @Test
  void anAutoscaler_ownsItsDeploymentsReplicas() {
    Chart chart = Chart.with("production");
    assertThat(
            chart.resources("HorizontalPodAutoscaler").stream()
                .map(each -> each.at("/spec/scaleTargetRef/name").asText()))
        .containsExactlyInAnyOrder("inlay-gateway", "inlay-page-service")
        .containsExactlyInAnyOrderElementsOf(
            chart.resources("Deployment").stream()
                .filter(each -> !each.path("spec").has("replicas"))
                .map(each -> each.at("/metadata/name").asText())
                .toList());
    assertThat(chart.template().call()).doesNotContain("inlay-polls", "StatefulSet");
  }

  @Test
  void aPrivateAuthority_reachesEveryJvm_throughAStoreThatItsPodWritesFirst() {
    List<Pod> pods = new ArrayList<>(Pod.in(Chart.with("production").resources()));
    pods.addAll(Pod.in(new Chart("inlay-addon", "addon").resources("Job")));

    assertThat(pods).extracting(Pod::kind).contains("Deployment", "Job", "Pod");
    for (Pod pod : pods) {
      List<JsonNode> containers = pod.containers();
      assertThat(containers.get(0).at("/args/0").asText()).isEqualTo("trust-store");
      Path store = Path.of(containers.get(0).at("/args/2").asText());
      assertThat(containers)
          .allSatisfy(
              each ->
                  assertThat(each.findValuesAsText("mountPath"))
                      .contains(String.valueOf(store.getParent())));
      assertThat(containers.subList(1, containers.size()))
          .isNotEmpty()
          .allSatisfy(
              each ->
                  assertThat(each.path("env").findValuesAsText("value"))
                      .contains("-Djavax.net.ssl.trustStore=" + store));
    }
    assertThat(Chart.with("").render()).doesNotContain("trust-store", "trustStore");
  }

  @Test
  void everyServiceAndAddon_isScraped_inTheChartAndInCompose() throws IOException {
    List<Pod> pods = Pod.in(Chart.with("").resources("Deployment"));
    JsonNode prometheus = Chart.YAML.readTree(new File("compose/prometheus.yml"));

    assertThat(pods).allMatch(pod -> pod.labels().has("inlay.dev/metrics-of"));
    assertThat(prometheus.findPath("targets").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(
            pods.stream().map(pod -> pod.component() + ":9000").toList());
    assertThat(Chart.with("").resources("NetworkPolicy"))
        .filteredOn(policy -> policy.at("/spec/ingress").findValuesAsText("port").contains("9000"))
        .hasSameSizeAs(pods);
  }

  @Test
  void theDefaultPlacement_holdsForEveryPod() {
    TemplateCommand command =
        Chart.with("")
            .template()
            .set("defaults.nodeSelector.pool", "web")
            .set("defaults.priorityClassName", "high");
    List<Pod> pods = Pod.in(Chart.parse(command.call()));

    assertThat(pods).extracting(Pod::kind).contains("Deployment", "StatefulSet", "Job", "Pod");
    assertThat(pods)
        .allMatch(pod -> pod.spec().at("/nodeSelector/pool").asText().equals("web"))
        .allMatch(pod -> pod.spec().path("priorityClassName").asText().equals("high"));
  }

  @Test
  void theLongestReleaseName_stillGivesNamesThatFit() {
    assertThat(Chart.parse(Chart.with("own-site").template().withName("a".repeat(53)).call()))
        .allMatch(each -> each.at("/metadata/name").asText().length() <= 63);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replicas | 2 | replicas",
        "services.gateway.replica | 2 | replica",
        "services.gateway.enabled | false | enabled",
        "services.shop.replicas | 2 | shop",
        "defaults.replicas | many | replicas",
        "defaults.resources.limits.memory | 1GB | memory",
        "redis.mode | ring | mode",
        "postgresql.password | secret | password",
        "site.files./etc/passwd | x | /etc/passwd",
        "evaluation.enabled | false | is needed when evaluation.enabled is false",
        "services.content.replicas | 2 | ReadWriteMany",
        "gatewayApi.enabled | true | needs parentRefs"
      })
  void aWrongValue_isRefusedByName(String key, String value, String message) {
    TemplateCommand command = Chart.with("").template().set(key, value);
    assertThatThrownBy(command::call).hasMessageContaining(message);
  }
}
