package dev.inlay.search.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.inlay.contracts.json.Documents;
import dev.inlay.search.index.Engine;
import dev.inlay.search.log.Follower;
import dev.inlay.search.opensearch.Cluster;
import dev.inlay.search.opensearch.OpenSearchEngine;
import java.net.URI;
import java.net.http.*;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenSearchTest extends EngineBehaviour {
  private static OpenSearchServer server;
  private static URI url;
  private static Cluster cluster;
  private static int sites;

  @BeforeAll
  static void startServer(@TempDir Path home) throws Exception {
    server = new OpenSearchServer(home);
    url = server.url();
    cluster = new Cluster(url, null, "");
  }

  @AfterAll
  static void stopServer() {
    if (server != null) {
      server.close();
    }
  }

  @Override
  Engine newEngine() {
    return new OpenSearchEngine(cluster, "site" + ++sites);
  }

  @Override
  void loseIndex() throws Exception {
    assertThat(call("DELETE", "")).contains("\"acknowledged\":true");
  }

  private static String call(String method, String suffix) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(url.resolve("/site" + sites + ".*" + suffix))
            .timeout(Duration.ofSeconds(30))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  @Test
  void aReplicaThatMissedARebuildJoinsTheNewIndexAndDoesNotReviveTheOld() throws Exception {
    try (Follower second = rig.newFollower()) {
      rig.settle(second);
      rig.send("id: a, title: tide one");
      long build = rig.log.askForBuild();
      rig.send("id: a, version: 2, title: tide two");

      assertThatIOException().isThrownBy(second::step);
      rig.settle(second);

      assertThat(second.status().build()).isEqualTo(build);
      assertThat(rig.titles("tide")).containsExactly("tide two");
      assertThat(Documents.parseJson(call("GET", "/_alias"))).hasSize(1);
    }
  }
}
