package dev.inlay.launcher.data;

import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the latest {@code up} decided, so that a restart repeats it.
 *
 * @param ports every port, by name
 * @param settings the user's {@code INLAY_*} variables
 * @param siteFolder the absolute path of the site folder in use
 */
public record Run(Map<String, Integer> ports, Map<String, String> settings, String siteFolder) {
  private static final String FILE = "run";

  public static Optional<Run> read(DataFolder data) throws IOException {
    return data.read(FILE, Run.class);
  }

  public void write(DataFolder data) throws IOException {
    data.write(FILE, this);
  }

  /** The variables of an environment that are settings for the services. */
  public static Map<String, String> settingsIn(Map<String, String> environment) {
    Map<String, String> settings = new TreeMap<>(environment);
    settings.keySet().removeIf(name -> !name.startsWith("INLAY_"));
    // The first three are the command's own. The others are generated, and must not reach an addon.
    settings.remove("INLAY_TOKEN");
    settings.remove("INLAY_CLIENT_SECRET");
    settings.remove("INLAY_NO_BUILD");
    settings.remove("INLAY_SERVICE_SECRET");
    settings.remove("INLAY_SIGN_IN_CLIENT_SECRET");
    return settings;
  }

  public int port(String name) {
    Integer port = ports.get(name);
    if (port == null) {
      throw new LaunchException(
          "This stack was started by a version without " + name + ". Run 'down', then 'up'.");
    }
    return port;
  }

  public String url(String name) {
    return Http.url(port(name));
  }
}
