package dev.inlay.launcher.cli;

import dev.inlay.launcher.scaffold.Language;
import dev.inlay.launcher.scaffold.Scaffold;
import dev.inlay.launcher.server.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Makes a new addon's project.")
final class AddonNewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The addon's name.")
  String name = "";

  @Option(
      names = "--language",
      required = true,
      paramLabel = "LANGUAGE",
      description = "java or node")
  String language = "";

  @Option(names = "--dir", paramLabel = "DIR", description = "Its folder (default: NAME).")
  @Nullable Path dir;

  @Override
  public Integer call() throws IOException {
    Scaffold scaffold =
        new Scaffold(
            name,
            Language.named(language),
            new Installation(Path.of(System.getProperty("inlay.home", ".")))
                .launcher()
                .resolveSibling("lib"));
    Path folder = dir == null ? Path.of(name) : dir;
    scaffold.writeTo(folder);
    System.out.printf(
        "Made %s in %s.%nThere, %s. See its README.md.%n",
        name, folder.toAbsolutePath().normalize(), scaffold.language().usage());
    return 0;
  }
}
