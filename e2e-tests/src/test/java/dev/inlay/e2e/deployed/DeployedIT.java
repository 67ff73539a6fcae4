package dev.inlay.e2e.deployed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Cable;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class DeployedIT {
  private static final String MANAGED =
      """
      evaluation: { enabled: false }
      postgresql: { host: postgres.test }
      kafka: { bootstrapServers: ["kafka.test:9093"] }
      oidc: { url: "http://keycloak:8080/realms/inlay" }
      caConfigMap: ca
      """;
  private static final Map<String, String> SECRETS = new HashMap<>();
  private static DeployClient client;
  private static Certificate certificate;

  @TempDir Path root;
  private Host host;
  private Servers servers;

  @BeforeAll
  static void makeSecrets(@TempDir Path folder) throws Exception {
    new Shell(Stack.HOME, Map.of(), "deploy/secrets")
        .finish(0)
        .lines()
        .map(line -> line.split("=", 2))
        .forEach(pair -> SECRETS.put(pair[0], pair[1]));
    client = new DeployClient(SECRETS.get("DEPLOY_CLIENT_SECRET"));
    SECRETS.put("KAFKA_JAAS_CONFIG", Servers.KAFKA_LOGIN);
    SECRETS.put("KAFKA_JAAS_CONFIG_ADDONS", Servers.KAFKA_LOGIN);
    certificate = Certificate.make(folder, "postgres.test", "kafka.test", "redis.test");
  }

  @AfterAll
  static void removeTheClient() {
    client.close();
  }

  @BeforeEach
  void prepare() throws IOException {
    host = new Host(root);
    servers = new Servers(host);
    host.route("keycloak:8080", "keycloak");
    Files.writeString(host.folder("etc/inlay/ca").resolve("ca.crt"), certificate.pem());
  }

  @AfterEach
  void stop() throws IOException {
    host.close();
  }

  @Test
  void theChart_servesTheSite_fromServersWithTlsSaslAndSentinel() throws Exception {
    try (Databases databases = new Databases(SECRETS)) {
      databases.offer(certificate);
      host.route("postgres.test:5432", "postgres");
      servers.kafka("kafka.test:9093", certificate);
      servers.sentinel("redis.test:26379", SECRETS.get("REDIS_PASSWORD"));

      Collection<Shell> services =
          host.deploy(chart("redis: { mode: sentinel, hosts: ['redis.test:26379'], tls: false }"));

      requireAWorkingSite("inlay-gateway:8080", databases);
      assertThat(databases.connections(true)).isPositive();
      assertThat(databases.connections(false)).isZero();
      requireTheMetricsOfTheAlertsAndTheDashboard();
      for (Shell service : services) {
        requireJsonWithoutSecrets(service.output());
      }
    }
  }

  @Test
  void theComposeFile_servesTheSite() throws Exception {
    List<Container> containers = Descriptions.compose(SECRETS);
    try (Databases databases = new Databases(SECRETS)) {
      host.route("postgres:5432", "postgres");
      servers.kafka("kafka:9092", null);
      servers.redis("redis:6379", SECRETS.get("REDIS_PASSWORD"), "");

      host.deploy(containers);

      requireAWorkingSite("gateway:8080", databases);
    }
  }

  @Test
  void theChart_joinsARedisCluster() throws Exception {
    servers.cluster("redis.test:6379", SECRETS.get("REDIS_PASSWORD"));

    requireAPurge("redis: { mode: cluster, hosts: ['redis.test:6379'], tls: false }");
  }

  @Test
  void theChart_reachesRedisOverTls() throws Exception {
    try (Cable unused =
        servers.behindTls("redis.test:6380", SECRETS.get("REDIS_PASSWORD"), certificate)) {
      requireAPurge("redis: { hosts: ['redis.test:6380'] }");
    }
  }

  private List<Container> chart(String redis) throws IOException {
    return Descriptions.chart(MANAGED + redis, SECRETS, root);
  }

  private void requireAPurge(String redis) throws Exception {
    host.deploy(
        chart(redis).stream().filter(each -> each.host().equals("inlay-cache-service")).toList());

    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () ->
                at("inlay-cache-service:8080", Stack.guest())
                    .header("Inlay-Service-Token", SECRETS.get("SERVICE_SECRET"))
                    .body("{\"tags\": [\"deployed\"]}")
                    .post("/internal/v1/purges")
                    .then()
                    .statusCode(200));
  }

  private void requireAWorkingSite(String gateway, Databases databases) {
    await()
        .atMost(Duration.ofSeconds(90))
        .untilAsserted(
            () -> {
              assertThat(Site.bodyOf(at(gateway, Stack.guest()).get("/"))).contains("polls-block");
              at(gateway, Stack.api()).get("/sessions").then().statusCode(200);
              at(gateway, Stack.api())
                  .body(Map.of("tags", List.of("deployed")))
                  .post("/cache/purge")
                  .then()
                  .statusCode(Matchers.lessThan(300));
              assertThat(databases.count(Databases.PREFIX + "page_service", "outbox"))
                  .as("events that Kafka has not taken")
                  .isZero();
            });
  }

  private void requireTheMetricsOfTheAlertsAndTheDashboard() throws IOException {
    String metrics =
        Stream.of("inlay-gateway:9000", "inlay-page-service:9000")
            .map(address -> at(address, Stack.guest()).get("/q/metrics").asString())
            .collect(Collectors.joining());
    for (String file : List.of("alerts.yaml", "dashboard.json")) {
      String queries = Files.readString(Stack.HOME.resolve("k8s/inlay/files/" + file));
      assertThat(
              Pattern.compile("(inlay|jvm)_\\w+(?=[{\\[])")
                  .matcher(queries)
                  .results()
                  .map(MatchResult::group))
          .isNotEmpty()
          .allMatch(name -> metrics.contains("\n" + name));
    }
    at("inlay-gateway:8080", Stack.guest()).get("/q/metrics").then().statusCode(404);
    for (String addon : List.of("content", "admin", "polls")) {
      assertThat(at("inlay-" + addon + ":9000", Stack.guest()).get("/q/metrics").asString())
          .as(addon)
          .contains("\njvm_memory_used_bytes");
    }
  }

  private static void requireJsonWithoutSecrets(String log) {
    assertThat(log).doesNotContain(SECRETS.values()).doesNotContain(Stack.token("admin"));
    // The JVM itself says that it was given options.
    assertThat(log.lines().filter(line -> !line.matches("(NOTE: )?Picked up .*")))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(Stack.json(line).has("message")).isTrue());
  }

  private RequestSpecification at(String address, RequestSpecification request) {
    return request.baseUri("http://127.0.0.1:" + host.port(address));
  }
}
