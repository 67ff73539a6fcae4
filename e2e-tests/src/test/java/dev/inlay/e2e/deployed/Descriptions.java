package dev.inlay.e2e.deployed;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads Inlay's containers, in order, from what real Helm and real Compose print. */
final class Descriptions {
  private static final YAMLMapper YAML = new YAMLMapper();

  private Descriptions() {}

  /** The services, then the steps of the site's Job, then those of {@code helm test}. */
  static List<Container> chart(String values, Map<String, String> secrets, Path folder)
      throws IOException {
    // The library leaves hooks out, so it is given a copy that has none.
    Path chart = Stack.HOME.resolve("k8s/inlay");
    try (Stream<Path> files = Files.walk(chart)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve("inlay").resolve(chart.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, Files.readString(file).replace("helm.sh/hook", "unhooked/hook"));
      }
    }
    String rendered =
        new Helm(folder.resolve("inlay"))
            .template()
            .withName("inlay")
            .withNamespace("inlay")
            .withKubeVersion("1.33.0")
            .withValuesFile(Files.writeString(folder.resolve("values.yaml"), values))
            .call();
    List<JsonNode> resources =
        YAML.readerFor(JsonNode.class).<JsonNode>readValues(rendered).readAll();
    List<Container> all = new ArrayList<>();
    for (String kind : List.of("Deployment", "Job", "Pod")) {
      for (JsonNode resource : resources) {
        if (resource.path("kind").asText().equals(kind)) {
          JsonNode pod = resource.at(kind.equals("Pod") ? "/spec" : "/spec/template/spec");
          Stream.of("initContainers", "containers")
              .flatMap(key -> pod.path(key).valueStream())
              .forEach(
                  each -> all.add(inPod(resource.at("/metadata/name").asText(), each, secrets)));
        }
      }
    }
    return all;
  }

  private static Container inPod(String host, JsonNode container, Map<String, String> secrets) {
    Map<String, String> variables = new TreeMap<>();
    for (JsonNode variable : container.path("env")) {
      String key = variable.at("/valueFrom/secretKeyRef/key").asText();
      variables.put(
          variable.path("name").asText(),
          key.isEmpty() ? variable.path("value").asText() : requireNonNull(secrets.get(key), key));
    }
    List<String> command = new ArrayList<>(Container.texts(container.path("args")));
    if (!command.isEmpty()) {
      command.add(0, "/opt/inlay/bin/inlay");
    }
    return new Container(
        host,
        Container.nameOf(container.path("image")),
        variables,
        command,
        container.findValues("httpGet").stream()
            .map(probe -> probe.path("path").asText())
            .toList());
  }

  /** Without Compose the calling test is skipped, except in CI, where it fails. */
  static List<Container> compose(Map<String, String> secrets)
      throws IOException, InterruptedException {
    Shell.require("docker-compose");
    Map<String, String> given = new HashMap<>(secrets);
    given.put("COMPOSE_PROFILES", "opensearch,monitoring");
    String printed = new Shell(Stack.HOME, given, "docker-compose", "config").finish(0);
    return YAML.readTree(printed.replace("$$", "$"))
        .path("services")
        .propertyStream()
        .filter(service -> service.getValue().path("image").asText().startsWith("inlay/"))
        .map(service -> inCompose(service.getKey(), service.getValue()))
        .toList();
  }

  private static Container inCompose(String host, JsonNode service) {
    Map<String, String> variables = new TreeMap<>();
    service.path("environment").forEachEntry((name, value) -> variables.put(name, value.asText()));
    List<String> command = new ArrayList<>(Container.texts(service.path("entrypoint")));
    command.addAll(Container.texts(service.path("command")));
    List<String> check = Container.texts(service.at("/healthcheck/test"));
    if (!check.isEmpty()) {
      assertThat(check).hasSize(5).startsWith("CMD", "bash", "/healthy", "9000");
    }
    return new Container(
        host,
        Container.nameOf(service.path("image")),
        variables,
        command,
        check.stream().skip(4).toList());
  }
}
