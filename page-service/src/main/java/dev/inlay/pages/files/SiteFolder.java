package dev.inlay.pages.files;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.ServiceSettings;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.util.ClassPathUtils;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Keeps the index of a site's files current. */
@Singleton
public final class SiteFolder {
  /** Where the files are. */
  @ConfigMapping(prefix = "inlay.site")
  public interface Settings {
    /** Holds {@code apps/NAME/media} and {@code themes/NAME}. */
    Optional<Path> folder();

    /** Media for every app, tried in order after the app's, its theme's and the addons'. */
    Optional<List<Path>> assetFolders();

    /** All the files that are saved through the API. Each replica holds them in memory. */
    @WithDefault("64M")
    MemorySize storedFilesSize();

    /**
     * By app, the scheme and host that its canonical links start with. Without one they are paths.
     */
    Map<String, URI> origins();
  }

  private final Settings settings;
  private final Map<String, SiteFile> bundled = new HashMap<>();
  private final SiteFiles atStart;
  private final Replica<SiteFiles> index;

  SiteFolder(Vertx vertx, Settings settings, ServiceSettings service, Replicas replicas)
      throws IOException {
    this.settings = settings;
    ClassPathUtils.consumeAsPaths("themes/default", this::bundle);
    atStart = scan(new SiteFiles(0, new TreeMap<>()));
    index =
        replicas.poll(
            "site's files",
            service.reconcileEvery(),
            known -> vertx.executeBlocking(() -> scan(requireNonNullElse(known, atStart)), false));
  }

  public SiteFiles files() {
    return requireNonNullElse(index.current(), atStart);
  }

  /** Reads the folders again now. */
  public Future<Void> rescan() {
    return Futures.here(index.refresh());
  }

  private void bundle(Path theme) {
    try (Stream<Path> files = Files.walk(theme)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = SiteFiles.BUNDLED + "themes/default/" + theme.relativize(file);
        bundled.put(name, SiteFile.of(name, Files.readAllBytes(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SiteFiles scan(SiteFiles before) throws IOException {
    FolderScanner scanner = new FolderScanner(before.byName());
    if (settings.folder().isPresent()) {
      scanner.addSite(settings.folder().get());
    }
    for (Path folder : settings.assetFolders().orElse(List.of())) {
      scanner.add(SiteFiles.EXTRA, folder, false);
    }
    scanner.found().putAll(bundled);
    return scanner.found().equals(before.byName())
        ? before
        : new SiteFiles(before.revision() + 1, scanner.found());
  }
}
