package dev.inlay.launcher.stack;

import dev.inlay.launcher.backup.Backup;
import dev.inlay.launcher.backup.Omissions;
import dev.inlay.launcher.backup.Restore;
import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Lock;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A stack's {@code backup} and {@code restore}. */
public record Backups(Stack stack, PrintStream out) {
  private static final Duration LOCK_WAIT = Duration.ofMinutes(6);

  public void write(Path file) throws IOException, InterruptedException {
    Setup setup = stack.setup();
    try (Lock unused = stack.data().lock(LOCK_WAIT)) {
      new Backup(setup, stack.processes().find(Setup.POSTGRES).isPresent()).write(file);
    }
    out.printf(
        "Wrote %s (%d MB). It holds every secret of the site.%n",
        file, Math.max(1, Files.size(file) / 1_000_000));
    for (String omitted : Omissions.of(setup.run().settings())) {
      out.println("NOT in this backup: " + omitted + ". Back that up separately.");
    }
  }

  /** A stack that runs is stopped once the backup has proved whole, and then started as it was. */
  public void restore(Path file, boolean replace) throws IOException, InterruptedException {
    DataFolder data = stack.data();
    if (!replace && Restore.wouldReplace(data)) {
      throw new LaunchException(
          data.root() + " holds a site. Give --replace to set it aside, or another --data.");
    }
    boolean ran;
    try (Restore restore = Restore.unpack(file, data)) {
      ran = stack.down();
      try (Lock unused = data.lock(LOCK_WAIT)) {
        stack.processes().stopAll();
        restore
            .apply()
            .ifPresent(aside -> out.println("The data that was here is in " + aside + "."));
      }
      out.println("Restored the backup of " + restore.made() + ".");
    }
    if (ran) {
      Setup setup = stack.setup();
      for (String omitted : Omissions.of(setup.run().settings())) {
        out.println("NOT restored: " + omitted + ". Restore that separately.");
      }
      Launch.Shape shape =
          new Launch.Shape(
              setup.run().port(Service.GATEWAY), setup.replicas(), setup.run().settings());
      new Launch(stack, shape, null, true, out).run();
    } else {
      out.println("Start it with '" + data.command("up") + "'.");
    }
  }
}
