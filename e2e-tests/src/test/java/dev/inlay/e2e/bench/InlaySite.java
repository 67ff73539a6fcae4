package dev.inlay.e2e.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The stack as {@code ./inlay up} runs it, with an app, an addon and pages that were made through
 * its API.
 */
final class InlaySite {
  private static final String APP = "bench";

  final Site site = Site.create(APP);
  private final Origin origin;
  private int members;

  InlaySite(Origin origin) throws IOException {
    this.origin = origin;
    StringBuilder blocks = new StringBuilder("blocks:\n");
    for (int i = 0; i < Origin.BLOCKS; i++) {
      for (String path :
          List.of(
              "/cached/" + i, "/cached/large" + i, "/live/" + i, "/live/large" + i, "/slow/" + i)) {
        blocks.append(
            "  %s: { path: %s, timeoutMs: 5000%s }\n"
                .formatted(
                    nameOf(path),
                    path,
                    path.startsWith("/cached/") ? ", cache: { ttl: 3600 }" : ""));
      }
    }
    install(APP, blocks.toString());
    for (Layout layout : Layout.values()) {
      page(layout.label(), layout.blocks(), layout.rest());
    }
  }

  void install(String addon, String yaml) throws IOException {
    Server.write(
        "www/" + addon + ".yaml", "protocol: 1\nname: " + addon + "\nversion: 1.0.0\n" + yaml);
    assertThat(
            Stack.api()
                .body(Map.of("url", origin.url("/" + addon + ".yaml")))
                .post("/addons")
                .statusCode())
        .isIn(200, 201);
  }

  Load page(String name, List<String> blocks, String rest) {
    site.page(
        name,
        blocks.stream().map(path -> Site.block(nameOf(path), "")).collect(Collectors.joining())
            + rest);
    return Load.of(contender(), name, blocks);
  }

  private static String nameOf(String path) {
    return "bench" + path.replace('/', '_');
  }

  /** Every process of the stack counts, also those that the pages don't need. */
  Contender contender() {
    List<Long> pids =
        Stack.status()
            .path("processes")
            .valueStream()
            .map(process -> process.path("pid").asLong())
            .toList();
    return new Contender("Inlay", Stack.url() + "/site/", site.host(), pids, true);
  }

  /**
   * Signs in more members, each with a session of their own, and gives a file of their cookies. The
   * session service is asked as the gateway asks it, since the identity provider's part is not what
   * is measured.
   */
  Path signIn(int count) throws IOException {
    Internals sessions = new Internals("session-service");
    JsonNode policy = Stack.json(Stack.api().get("/apps/" + APP).asString()).path("session");
    int first = members;
    members += count;
    List<String> cookies =
        sessions
            .postAll(
                "/internal/v1/sessions/sign-in",
                count,
                i ->
                    Map.of(
                        "app",
                        APP,
                        "policy",
                        policy,
                        "client",
                        Map.of("address", "127.0.0.1", "agent", "wrk", "fingerprint", ""),
                        "member",
                        Map.of(
                            "id",
                            "member-" + (first + i),
                            "name",
                            "Member " + (first + i),
                            "groups",
                            List.of()),
                        "signedInAt",
                        Instant.now().getEpochSecond(),
                        "providerSession",
                        "bench-" + (first + i),
                        "refreshToken",
                        ""))
            .stream()
            .map(
                result ->
                    "inlay_session_"
                        + APP
                        + "="
                        + result.get("id").asText()
                        + "; inlay_browser="
                        + UUID.randomUUID())
            .toList();
    Path file = Server.write("cookies-" + first, String.join("\n", cookies) + "\n");
    assertThat(
            site.guest()
                .header("Cookie", cookies.get(0))
                .get(site.page("site", "members", Map.of("body", "in", "access", "member")))
                .statusCode())
        .isEqualTo(200);
    return file;
  }
}
