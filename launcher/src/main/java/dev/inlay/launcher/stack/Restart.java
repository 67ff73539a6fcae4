package dev.inlay.launcher.stack;

import dev.inlay.launcher.data.Ports;
import dev.inlay.launcher.process.ProcessTable;
import dev.inlay.launcher.server.Server;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Replaces processes of a running stack. The caller holds its lock. */
record Restart(Setup setup, ProcessTable processes, Progress progress) {
  private static final Duration PORT_WAIT = Duration.ofSeconds(3);
  private static final Duration USE_WAIT = Duration.ofSeconds(20);

  /** Stops those that run, starts all, and returns when they are ready. */
  void together(List<Server> servers) throws IOException, InterruptedException {
    Parallel.map(servers, this::stop);
    new Starter(setup, processes, progress).startAll(servers);
  }

  /** Restarts one replica at a time, and never the last of a service that is in use. */
  void rolling(List<Service> services) throws IOException, InterruptedException {
    if (setup.replicas() == 1) {
      throw new LaunchException(
          "A rolling restart needs a second replica. Start the stack with 'up --replicas 2'.");
    }
    for (Service service : services) {
      List<Server> replicas = setup.servers(service);
      for (Server replica : replicas) {
        awaitAnother(replica, replicas);
        together(List.of(replica));
        awaitAny(List.of(replica));
      }
    }
  }

  private void awaitAnother(Server replica, List<Server> replicas)
      throws IOException, InterruptedException {
    if (processes.find(replica.name()).isPresent()) {
      awaitAny(replicas.stream().filter(other -> !other.name().equals(replica.name())).toList());
    }
  }

  private void awaitAny(List<Server> replicas) throws IOException, InterruptedException {
    Deadline deadline = Deadline.after(USE_WAIT);
    do {
      for (Server replica : replicas) {
        if (setup.isInUse(replica)) {
          return;
        }
      }
    } while (deadline.pause());
    throw new LaunchException(
        "%s gets no requests, so the rolling restart stops here. See '%s'."
            .formatted(replicas.get(0).name(), setup.data().command("status")));
  }

  private Server stop(Server server) throws IOException, InterruptedException {
    if (processes.find(server.name()).isPresent()) {
      progress.report(server.name(), "stopping");
      processes.stop(server.name());
    }
    // A killed process's children may hold its port a moment longer.
    if (!Deadline.after(PORT_WAIT).await(() -> Ports.isFree(server.port()))) {
      throw new LaunchException(
          "Another program has taken %s's port, %d. Stop it, or run '%s' and 'up' for a new port."
              .formatted(server.name(), server.port(), setup.data().command("down")));
    }
    return server;
  }
}
