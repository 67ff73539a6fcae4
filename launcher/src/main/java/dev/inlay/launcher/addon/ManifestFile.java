package dev.inlay.launcher.addon;

import dev.inlay.launcher.support.LaunchException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Downloads a manifest within the registry's default limits. */
public final class ManifestFile {
  private static final Duration DEADLINE = Duration.ofSeconds(10);
  private static final int LIMIT = 1 << 20;

  private ManifestFile() {}

  /** A whole 200, or else a {@link LaunchException} that says what came instead. */
  public static Reply fetch(URI address) throws InterruptedException {
    Reply reply = Fetcher.get(address, Map.of(), DEADLINE, LIMIT);
    String why = reply.whyNoFile();
    if (why != null) {
      throw new LaunchException("Can't read a manifest at " + address + ": " + why + ".");
    }
    return reply;
  }
}
