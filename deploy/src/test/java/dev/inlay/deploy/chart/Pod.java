package dev.inlay.deploy.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** A pod that a chart would make. */
record Pod(String kind, JsonNode template) {
  static List<Pod> in(List<JsonNode> resources) {
    return resources.stream()
        .map(
            each ->
                new Pod(
                    each.path("kind").asText(),
                    each.at("/spec/template").isObject() ? each.at("/spec/template") : each))
        .filter(pod -> pod.spec().has("containers"))
        .toList();
  }

  JsonNode labels() {
    return template.at("/metadata/labels");
  }

  String component() {
    return labels().path("app.kubernetes.io/component").asText();
  }

  JsonNode spec() {
    return template.path("spec");
  }

  List<JsonNode> containers() {
    return Stream.of("initContainers", "containers")
        .flatMap(key -> spec().path(key).valueStream())
        .toList();
  }

  Stream<JsonNode> variables() {
    return containers().stream().flatMap(container -> container.path("env").valueStream());
  }
}
