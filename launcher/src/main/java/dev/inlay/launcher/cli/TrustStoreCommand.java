package dev.inlay.launcher.cli;

import static java.util.Objects.requireNonNull;

import dev.inlay.launcher.support.TrustStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The chart runs this before a pod's other containers. */
@Command(
    name = "trust-store",
    hidden = true,
    description = "Writes a Java trust store of the public roots and private authorities.")
final class TrustStoreCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PEM", description = "The authorities' certificates.")
  @Nullable Path authorities;

  @Parameters(index = "1", paramLabel = "FILE", description = "The trust store to write.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    TrustStore.write(requireNonNull(authorities), requireNonNull(file));
    return 0;
  }
}
