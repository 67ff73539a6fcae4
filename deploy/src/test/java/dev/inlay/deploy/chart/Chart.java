package dev.inlay.deploy.chart;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One of the charts with one of the example files of values, in the hands of real Helm. */
record Chart(String name, String example) {
  static final Path K8S = Path.of("../k8s");
  static final ObjectMapper YAML =
      new YAMLMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  private static final String NO_HOOK = "unhooked/hook";
  private static final Map<String, Path> COPIES = new HashMap<>();
  private static final Map<Chart, List<JsonNode>> RENDERED = new HashMap<>();

  static Stream<Chart> ofInlay() {
    return Stream.of("", "own-site", "production", "large").map(Chart::with);
  }

  static Stream<Chart> all() {
    return Stream.concat(ofInlay(), Stream.of(new Chart("inlay-addon", "addon")));
  }

  static Chart with(String example) {
    return new Chart("inlay", example);
  }

  Path values() {
    return K8S.resolve("examples/" + example + ".yaml");
  }

  /** The library leaves hooks out, so it is given a copy in which they have another annotation. */
  private static Path unhooked(String chart) {
    try {
      Path copy = Path.of("target/charts", chart);
      Trees.delete(copy);
      Trees.copy(K8S.resolve(chart), copy);
      for (Path file : Trees.walk(copy.resolve("templates"))) {
        if (Files.isRegularFile(file)) {
          Files.writeString(file, Files.readString(file).replace("helm.sh/hook", NO_HOOK));
        }
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String render() {
    return template().call().replace(NO_HOOK, "helm.sh/hook");
  }

  TemplateCommand template() {
    TemplateCommand command =
        new Helm(COPIES.computeIfAbsent(name, Chart::unhooked))
            .template()
            .withName(name)
            .withKubeVersion("1.33.0")
            .withNamespace(name.equals("inlay") ? "inlay" : "shop");
    return example.isEmpty() ? command : command.withValuesFile(values());
  }

  List<JsonNode> resources() {
    return RENDERED.computeIfAbsent(this, chart -> parse(render()));
  }

  List<JsonNode> resources(String kind) {
    return resources().stream().filter(each -> each.path("kind").asText().equals(kind)).toList();
  }

  static List<JsonNode> parse(String yaml) {
    try {
      return YAML.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll().stream()
          .filter(JsonNode::isObject)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
