package dev.inlay.launcher.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What earlier starts have put into the site, so that a later one undoes no administrator's work.
 *
 * @param loaded whether a site folder has been loaded to its end
 * @param folder that folder; null for the demo site, which moves with the installation
 * @param addons the bundled addons that have been installed at some time
 */
public record SiteHistory(boolean loaded, @Nullable String folder, List<String> addons) {
  private static final String FILE = "site";

  public static SiteHistory read(DataFolder data) throws IOException {
    return data.read(FILE, SiteHistory.class).orElse(new SiteHistory(false, null, List.of()));
  }

  public void write(DataFolder data) throws IOException {
    data.write(FILE, this);
  }

  public SiteHistory withLoad(@Nullable Path from) {
    return new SiteHistory(true, from == null ? null : from.toString(), addons);
  }

  public SiteHistory withAddon(String name) {
    return new SiteHistory(
        loaded, folder, Stream.concat(addons.stream(), Stream.of(name)).distinct().toList());
  }
}
