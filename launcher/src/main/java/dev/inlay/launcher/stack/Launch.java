package dev.inlay.launcher.stack;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Ports;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.server.Keycloak;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Lock;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * One {@code up}.
 *
 * @param site the folder given with {@code --site}
 */
public record Launch(
    Stack stack, Shape shape, @Nullable Path site, boolean detach, PrintStream out) {
  private static final Duration LOCK_WAIT = Duration.ofSeconds(5);
  private static final Duration STOP_LOCK_WAIT = Duration.ofMinutes(1);

  /**
   * What a stack is started with.
   *
   * @param port the gateway's; 0 for any that is free
   * @param settings variables for every service
   */
  public record Shape(int port, int replicas, Map<String, String> settings) {}

  /** Returns when all is ready if detached, and otherwise when the stack has been stopped. */
  public void run() throws IOException, InterruptedException {
    refuseSecondUp();
    SiteStep siteStep = SiteStep.plan(stack, site);
    Progress progress = new Progress(out);
    try (Lock lock = stack.data().lock(LOCK_WAIT)) {
      refuseSecondUp();
      Setup setup = configure(siteStep.folder(), progress);
      stack.claimUp();
      try (StopRequest request = new StopRequest(stack)) {
        start(setup, siteStep, progress, request);
        if (detach) {
          request.disarm();
          stack.releaseUp();
        } else {
          lock.close();
          waitInForeground(request);
        }
      }
    }
  }

  private void refuseSecondUp() throws IOException, InterruptedException {
    // The last run may be a release's that had fewer services, whose status can't be told.
    if (stack.processes().isEmpty() && stack.upCommand().isEmpty()) {
      return;
    }
    Status status = stack.status();
    boolean whole =
        status.anyRuns() && status.processes().stream().allMatch(entry -> entry.pid() != null);
    if (whole || stack.upCommand().isPresent()) {
      DataFolder data = stack.data();
      throw new LaunchException(
          """
          Inlay is already running at %s, with the data in %s.
          See it with '%s', or stop it with '%s'.
          A second stack needs its own --data and --port."""
              .formatted(status.url(), data.root(), data.command("status"), data.command("down")));
    }
  }

  private Setup configure(Path siteFolder, Progress progress)
      throws IOException, InterruptedException {
    if (!stack.processes().isEmpty()) {
      progress.report("inlay", "stopping what is left of the last run");
      stack.processes().stopAll();
    }
    int port = shape.port();
    if (port != 0 && !Ports.isFree(port)) {
      String cause = port < 1024 ? "is taken, or only root may use it" : "is taken";
      throw new LaunchException(
          "Port %d %s. Stop what uses it, or pick another with --port (0 takes any free one)."
              .formatted(port, cause));
    }
    Map<String, Integer> ports =
        Ports.ofThisMachine()
            .assign(
                Setup.portNames(shape.replicas()),
                port == 0 ? Map.of() : Map.of(Service.GATEWAY, port),
                Run.read(stack.data()).map(Run::ports).orElse(Map.of()));
    Run run = new Run(ports, shape.settings(), siteFolder.toString());
    run.write(stack.data());
    return new Setup(stack.installation(), stack.data(), run);
  }

  private void start(Setup setup, SiteStep siteStep, Progress progress, StopRequest request)
      throws IOException, InterruptedException {
    try {
      new Starter(setup, stack.processes(), progress).startAll(setup.servers());
      siteStep.apply(setup, progress);
      announce(setup);
    } catch (IOException | InterruptedException | RuntimeException e) {
      boolean requested = request.disarm();
      progress.report("inlay", "stopping what was started");
      stack.processes().stopAll();
      stack.releaseUp();
      if (requested) {
        throw new LaunchException("Stopped before all was ready.", e);
      }
      throw e;
    }
  }

  private void announce(Setup setup) throws IOException {
    out.println("\nInlay is ready at " + setup.url() + "\n\nSign-ins:");
    for (String user : Keycloak.USERS) {
      out.printf("  %-7s %s%n", user, setup.secrets().password(user));
    }
    String stop = detach ? "'" + stack.data().command("down") + "'" : "Ctrl-C";
    out.println("\nStop it with " + stop + ".");
  }

  private void waitInForeground(StopRequest request) throws IOException, InterruptedException {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException requested) {
      request.disarm();
    }
    out.println("\nStopping.");
    stack.processes().stopAll();
    if (stack.upCommand().isPresent()) {
      // A restart that was under way may have started its process since.
      try (Lock unused = stack.data().lock(STOP_LOCK_WAIT)) {
        stack.processes().stopAll();
        stack.releaseUp();
      }
    }
    out.println("Inlay has stopped.");
  }
}
