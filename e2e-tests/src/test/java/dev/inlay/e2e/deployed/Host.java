package dev.inlay.e2e.deployed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.Twin;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stands in for a container engine. */
final class Host implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("([a-z][a-z0-9.-]*):(\\d{4,5})\\b");
  private static final Duration START = Duration.ofMinutes(4);

  private final Path root;
  private final Map<String, Integer> ports = new HashMap<>();
  private final List<Shell> running = new ArrayList<>();

  /** The folder stands for the root of every container's files. */
  Host(Path root) throws IOException {
    this.root = root;
    Path home = Files.createDirectories(root.resolve("opt/inlay/bin")).getParent();
    Files.copy(
        Stack.HOME.resolve("deploy/bin/inlay"),
        home.resolve("bin/inlay"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(home.resolve("launcher"), Stack.HOME.resolve("launcher/target"));
    Files.createSymbolicLink(home.resolve("site"), Stack.HOME.resolve("site"));
    Files.createSymbolicLink(home.resolve("addons"), Stack.HOME.resolve("addons"));
  }

  Path folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  /** The port on loopback that stands for {@code HOST:PORT}. */
  int port(String address) {
    return ports.computeIfAbsent(address, unknown -> Twin.freePort());
  }

  /** Has an address lead to one of the shared stack's processes. */
  void route(String address, String process) {
    ports.put(address, Stack.process(process).path("port").asInt());
  }

  /** Runs a server until this is closed. */
  Shell run(String name, Map<String, String> variables, List<String> command) throws IOException {
    Shell shell = new Shell(folder("work/" + name), variables, command.toArray(String[]::new));
    running.add(shell);
    return shell;
  }

  /**
   * Starts the services at once, waits for their probes, and then runs the commands in order.
   *
   * @return the services
   */
  Collection<Shell> deploy(List<Container> containers) throws IOException, InterruptedException {
    containers.forEach(each -> port(each.host() + ":8080"));
    // Every pod writes the same store, and here they share one folder.
    folder("etc/inlay/trust");
    for (Container each : containers.stream().filter(Container::isPreparation).limit(1).toList()) {
      finish(each);
    }
    Map<Container, Shell> services = new LinkedHashMap<>();
    for (Container each : containers) {
      if (!each.isCommand()) {
        services.put(each, run(each.host(), variables(each), java(each)));
      }
    }
    services.forEach(this::awaitProbes);
    for (Container each : containers) {
      if (each.isCommand() && !each.isPreparation()) {
        finish(each);
      }
    }
    for (Container each : containers) {
      assertThat(folder("work/" + each.host())).as("a folder that is read-only").isEmptyDirectory();
    }
    return services.values();
  }

  private void finish(Container container) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    for (String word : container.command()) {
      command.add(mapped(word, container));
    }
    run(container.host(), variables(container), command).finish(0, START);
  }

  private void awaitProbes(Container container, Shell shell) {
    assertThat(container.probes()).as(container.host() + "'s probes").isNotEmpty();
    String healthy = Stack.HOME.resolve("deploy/compose/healthy").toString();
    String port = "" + port(container.host() + ":9000");
    for (String path : container.probes()) {
      shell.awaitWhileRunning(
          START, () -> new ProcessBuilder("bash", healthy, port, path).start().waitFor() == 0);
    }
  }

  private static List<String> java(Container container) {
    Path module =
        Stream.of(container.image(), "addons/" + container.image())
            .map(Stack.HOME::resolve)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow();
    return List.of(
        Path.of(System.getProperty("java.home"), "bin/java").toString(),
        "-Xmx256m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:MetaspaceSize=192m",
        "-jar",
        module.resolve("target/quarkus-app/quarkus-run.jar").toString());
  }

  private Map<String, String> variables(Container container) throws IOException {
    Map<String, String> variables = new HashMap<>();
    for (Map.Entry<String, String> variable : container.variables().entrySet()) {
      variables.put(variable.getKey(), mapped(variable.getValue(), container));
    }
    for (String server : List.of("QUARKUS_HTTP_", "QUARKUS_MANAGEMENT_")) {
      variables.replace(server + "HOST", "0.0.0.0", "127.0.0.1");
      variables.computeIfPresent(
          server + "PORT", (name, port) -> "" + port(container.host() + ":" + port));
    }
    variables.computeIfPresent(
        "QUARKUS_DATASOURCE_USERNAME", (name, role) -> Databases.PREFIX + role);
    variables.put("JAVA_TOOL_OPTIONS", resolving(container.host()));
    return variables;
  }

  /** Options for a JVM that knows only the names seen so far, and looks up none. */
  String resolving(String host) throws IOException {
    String names =
        ports.keySet().stream()
            .map(address -> address.substring(0, address.indexOf(':')))
            .collect(Collectors.joining(" "));
    Path file = Files.createTempFile(folder("etc"), host, ".hosts");
    Files.writeString(
        file,
        "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + " " + names + "\n");
    return "\"-Djdk.net.hosts.file=" + file + "\" -Dvertx.disableDnsResolver=true";
  }

  private String mapped(String text, Container container) throws IOException {
    String data = Matcher.quoteReplacement(folder("data/" + container.host()).toString());
    return ADDRESS
        .matcher(text.replace(":5432/", ":5432/" + Databases.PREFIX))
        .replaceAll(address -> address.group(1) + ":" + port(address.group()))
        .replaceAll("(?<![\\w/])/data\\b", data)
        .replaceAll("/(opt|etc)/inlay", Matcher.quoteReplacement(root.toString()) + "$0");
  }

  @Override
  public void close() throws IOException {
    for (Shell shell : running) {
      shell.close();
    }
  }
}
