package dev.inlay.launcher.cli;

import static java.util.Objects.requireNonNull;

import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.stack.Stack;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that needs only the API, and so works on a remote Inlay as on the local stack. */
abstract class ApiCommand extends StackCommand {
  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "A remote Inlay, in place of --data. It needs INLAY_TOKEN or --token-file.")
  @Nullable String server;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the bearer token for --server.")
  @Nullable Path tokenFile;

  @Spec @Nullable CommandSpec spec;

  /** Gets the token anew each time, so a command that runs for long outlives any one token. */
  final Api api(Stack stack) throws IOException, InterruptedException {
    if (server == null) {
      if (tokenFile != null) {
        throw new LaunchException("--token-file needs --server. The local stack takes no token.");
      }
      return stack.api();
    }
    if (requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--data")) {
      throw new LaunchException("--server and --data each name an Inlay. Give one of them.");
    }
    String url = Urls.server(server);
    String variable = tokenFile == null ? ClientCredentials.token(System.getenv()) : null;
    return Api.remote(url, BearerToken.read(tokenFile, variable));
  }
}
