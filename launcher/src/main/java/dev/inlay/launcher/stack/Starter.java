package dev.inlay.launcher.stack;

import dev.inlay.launcher.process.Log;
import dev.inlay.launcher.process.ProcessTable;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.server.Server;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.Deadline;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Starts servers and waits until they are ready. */
record Starter(Setup setup, ProcessTable processes, Progress progress) {
  private static final Duration READY_LIMIT = Duration.ofMinutes(5);
  private static final Duration RETRY_LIMIT = Duration.ofSeconds(20);
  private static final Duration PROBE_PAUSE = Duration.ofMillis(250);

  /**
   * Starts all at once, each as soon as what it needs is ready. The first failure ends the rest.
   */
  void startAll(List<Server> servers) throws IOException, InterruptedException {
    Map<String, CountDownLatch> ready = new HashMap<>();
    servers.forEach(server -> ready.put(server.name(), new CountDownLatch(1)));
    Parallel.map(
        servers,
        server -> {
          Program program = prepare(server);
          for (String need : server.needs()) {
            // This wait ends with that server's own deadline, whose failure interrupts it.
            ready.getOrDefault(need, new CountDownLatch(0)).await();
          }
          run(server, program);
          Objects.requireNonNull(ready.get(server.name())).countDown();
          return server;
        });
  }

  private Program prepare(Server server) throws IOException, InterruptedException {
    return server.prepare(step -> progress.report(server.name(), step));
  }

  private void run(Server server, Program program) throws IOException, InterruptedException {
    progress.report(server.name(), "starting");
    Log log = setup.log(server.name());
    Deadline retries = Deadline.after(RETRY_LIMIT);
    while (true) {
      long mark = log.mark(server.name());
      Process process = processes.start(server.name(), program, server.shutdown(), log);
      if (becomesReady(server, process)) {
        server.whenReady();
        progress.report(server.name(), "ready on port " + server.port());
        return;
      }
      if (process.isAlive()) {
        throw log.failure(
            server.name() + " is not ready after " + READY_LIMIT.toMinutes() + " minutes", mark);
      }
      if (!server.isWorthRetrying(log.read(mark, log.size())) || !retries.pause()) {
        throw log.failure(
            server.name() + " ended with exit code " + process.exitValue() + " while starting",
            mark);
      }
    }
  }

  private static boolean becomesReady(Server server, Process process)
      throws IOException, InterruptedException {
    Deadline deadline = Deadline.after(READY_LIMIT);
    do {
      if (process.waitFor(PROBE_PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
        return false;
      }
      if (server.isReady()) {
        return true;
      }
    } while (deadline.pause());
    return false;
  }
}
