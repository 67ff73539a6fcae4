package dev.inlay.launcher.cli;

import dev.inlay.launcher.check.Check;
import dev.inlay.launcher.check.Keys;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Tries a running addon against the protocol, without Inlay.")
final class AddonCheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "URL", description = "The manifest's address.")
  String url = "";

  @Option(
      names = "--keys-port",
      paramLabel = "PORT",
      description = "Signs calls, and serves the key on this loopback port for INLAY_JWKS_URL.")
  @Nullable Integer keysPort;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A value for each parameter or placeholder of this name, such as id=3.")
  Map<String, String> params = new HashMap<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    URI manifest = Urls.manifest(url);
    if (keysPort != null && (keysPort < 1 || keysPort > 65_535)) {
      throw new LaunchException(
          "--keys-port is " + keysPort + ", expected a number from 1 to 65535.");
    }
    try (Keys keys = keysPort == null ? null : Keys.serve(keysPort)) {
      return Check.run(manifest, params, keys, System.out::println) ? 0 : 1;
    }
  }
}
