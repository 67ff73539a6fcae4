package dev.inlay.launcher.stack;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.process.ProcessId;
import dev.inlay.launcher.process.ProcessTable;
import dev.inlay.launcher.process.Shutdown;
import dev.inlay.launcher.server.Installation;
import dev.inlay.launcher.server.Keycloak;
import dev.inlay.launcher.server.Server;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.server.Tokens;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Lock;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The stack of one data folder, as any command finds it. */
public final class Stack {
  private static final Duration LOCK_WAIT = Duration.ofMinutes(6);
  private static final String UP = "up";

  private final Installation installation;
  private final DataFolder data;
  private final ProcessTable processes;
  private final ProcessTable commands;

  public Stack(Installation installation, DataFolder data) {
    this.installation = installation;
    this.data = data;
    this.processes = new ProcessTable(data.root().resolve("run"));
    this.commands = new ProcessTable(data.root().resolve("run/commands"));
  }

  public DataFolder data() {
    return data;
  }

  Installation installation() {
    return installation;
  }

  ProcessTable processes() {
    return processes;
  }

  /** The configuration of the latest start. */
  public Setup setup() throws IOException {
    return new Setup(installation, data, Run.read(data).orElseThrow(this::notRunning));
  }

  public Server server(String name) throws IOException {
    List<Server> servers = setup().servers();
    for (Server server : servers) {
      if (server.name().equals(name)) {
        return server;
      }
    }
    String names = servers.stream().map(Server::name).collect(Collectors.joining(", "));
    throw new LaunchException("No process is called '" + name + "'. The names are " + names + ".");
  }

  public Status status() throws IOException, InterruptedException {
    if (Run.read(data).isEmpty()) {
      return new Status(null, List.of());
    }
    Setup setup = setup();
    return new Status(setup.url(), Parallel.map(setup.servers(), this::statusOf));
  }

  private Status.Entry statusOf(Server server) throws IOException, InterruptedException {
    Long pid = processes.find(server.name()).map(ProcessId::pid).orElse(null);
    return new Status.Entry(server.name(), pid, pid != null && server.isReady(), server.port());
  }

  /** Stops everything, a start in progress included. Returns whether anything was running. */
  public boolean down() throws IOException, InterruptedException {
    Optional<ProcessId> up = upCommand();
    if (up.isEmpty() && !processes.hasRecords()) {
      return false;
    }
    boolean running = up.isPresent() || !processes.isEmpty();
    releaseUp();
    try (Lock unused = data.lock(LOCK_WAIT)) {
      processes.stopAll();
    }
    Deadline.after(Duration.ofSeconds(10)).await(() -> up.filter(ProcessId::isAlive).isEmpty());
    return running;
  }

  /** Stops these processes if they run, starts them, and returns when they are ready. */
  public void restart(List<String> names, Progress progress)
      throws IOException, InterruptedException {
    List<Server> servers = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      servers.add(server(name));
    }
    try (Lock unused = data.lock(LOCK_WAIT)) {
      restarter(progress).together(servers);
    }
  }

  /** Restarts these services, or else all, one replica at a time. */
  public void roll(List<String> names, Progress progress) throws IOException, InterruptedException {
    List<Service> services =
        names.isEmpty() ? Service.ALL : names.stream().map(Service::named).toList();
    requireStarted();
    try (Lock unused = data.lock(LOCK_WAIT)) {
      restarter(progress).rolling(services);
    }
  }

  private Restart restarter(Progress progress) throws IOException {
    requireStarted();
    return new Restart(setup(), processes, progress);
  }

  private void requireStarted() throws IOException {
    if (!processes.hasRecords()) {
      throw notRunning();
    }
  }

  /** The running stack's API, as its administrator. */
  public Api api() throws IOException, InterruptedException {
    return new Api(setup().url(), token("admin"));
  }

  public String token(String user) throws IOException, InterruptedException {
    if (!Keycloak.USERS.contains(user)) {
      throw new LaunchException(
          "--user is '" + user + "', expected one of " + String.join(", ", Keycloak.USERS) + ".");
    }
    if (processes.find(Keycloak.NAME).isEmpty()) {
      throw processes.isEmpty()
          ? notRunning()
          : new LaunchException(
              "Keycloak is not running. Start it with '" + data.command("restart keycloak") + "'.");
    }
    return Tokens.issue(setup(), user);
  }

  /** The {@code up} that is starting this stack or waiting in its foreground. */
  Optional<ProcessId> upCommand() throws IOException {
    return commands.find(UP);
  }

  void claimUp() throws IOException {
    data.folder("run");
    commands.record(UP, ProcessHandle.current().pid(), Shutdown.FIRST);
  }

  void releaseUp() throws IOException {
    commands.forget(UP);
  }

  private LaunchException notRunning() {
    return new LaunchException(
        "Inlay is not running in %s. Start it with '%s'."
            .formatted(data.root(), data.command("up")));
  }
}
