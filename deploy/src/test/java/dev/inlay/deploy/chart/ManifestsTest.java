package dev.inlay.deploy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ManifestsTest {
  private static final Path FOLDER = Chart.K8S.resolve("manifests");
  private static final String UPDATE = "mvn -pl deploy -am test -Dmanifests.update";

  @Test
  void thePlainManifests_areWhatTheChartRenders() throws IOException {
    Map<String, String> rendered = new TreeMap<>();
    for (String document :
        Chart.with("").render().split("(?m)^---\n# Source: inlay/templates/", -1)) {
      String[] parts = document.split("\n", 2);
      if (parts.length == 2 && !parts[0].startsWith("tests/")) {
        rendered.merge(parts[0], "---\n" + parts[1].strip() + "\n", String::concat);
      }
    }
    rendered.replaceAll((name, text) -> "# Rendered from ../inlay by '" + UPDATE + "'.\n" + text);
    if (System.getProperty("manifests.update") != null) {
      Trees.delete(FOLDER);
      for (Map.Entry<String, String> file : rendered.entrySet()) {
        Files.writeString(Files.createDirectories(FOLDER).resolve(file.getKey()), file.getValue());
      }
    }
    Map<String, String> stored = new TreeMap<>();
    for (Path file : Trees.list(FOLDER)) {
      stored.put(file.getFileName().toString(), Files.readString(file));
    }
    assertThat(rendered).containsKeys("deployment.yaml", "site-job.yaml");
    assertThat(stored)
        .withFailMessage("k8s/manifests is out of date. Run: " + UPDATE)
        .isEqualTo(rendered);
  }
}
