package dev.inlay.launcher.stack;

import dev.inlay.launcher.data.SiteHistory;
import dev.inlay.launcher.server.Service;
import dev.inlay.launcher.server.Setup;
import dev.inlay.launcher.server.Tokens;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.apply.Plan;
import dev.inlay.launcher.site.files.Site;
import dev.inlay.launcher.site.files.SiteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a start: installs the bundled addons and loads the site's files.
 *
 * @param folder the site folder in use
 * @param given that folder, if {@code --site} named it
 * @param site what to load; null if the data has its site already
 */
record SiteStep(Path folder, @Nullable Path given, @Nullable Site site) {
  /** Decides what to load and reads it, so that a bad file is found before anything starts. */
  static SiteStep plan(Stack stack, @Nullable Path named) throws IOException {
    if (named != null) {
      Path folder = named.toAbsolutePath().normalize();
      return new SiteStep(folder, folder, SiteReader.read(folder));
    }
    Path demo = stack.installation().demoSite();
    SiteHistory history = SiteHistory.read(stack.data());
    if (!history.loaded()) {
      return new SiteStep(demo, null, SiteReader.read(demo));
    }
    return new SiteStep(history.folder() == null ? demo : Path.of(history.folder()), null, null);
  }

  void apply(Setup setup, Progress progress) throws IOException, InterruptedException {
    Api api = new Api(setup.url(), Tokens.issue(setup, "admin"));
    SiteHistory history = SiteHistory.read(setup.data());
    for (Service addon : Service.with(Service.Trait.ADDON)) {
      String name = addon.name();
      if (history.addons().contains(name) && !api.hasAddon(name)) {
        progress.report(name, "left out: an administrator has removed it");
      } else {
        api.send(List.of(Upload.addon(name, setup.run().url(name) + "/inlay.yaml")));
        history = history.withAddon(name);
        history.write(setup.data());
        progress.report(name, "installed");
      }
    }
    if (site != null) {
      Plan.of(site, api, new Plan.Mode(false, false, true, System.getenv()))
          .apply(api, change -> {});
      site.warnings().forEach(warning -> progress.report("site", warning));
      if (given == null) {
        Samples.load(api, folder.resolveSibling("addons"));
      }
      history.withLoad(given).write(setup.data());
      progress.report("site", "loaded from " + folder);
    } else if (!Files.isDirectory(folder)) {
      progress.report("site", folder + " is gone, with its media and themes; use --site");
    }
  }
}
