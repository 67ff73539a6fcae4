package dev.inlay.launcher.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.apply.BundleZip;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a command line names to install: a manifest's address, or a bundle as a folder or a zip.
 *
 * @param name as it was typed
 */
record AddonSource(String name, @Nullable URI manifest) {
  static final String DESCRIPTION =
      "The manifest's address, as Inlay reaches it; or a bundle's folder or zip.";

  private static final String MANIFEST = "inlay.yaml";

  static AddonSource of(String text) {
    Path path = Path.of(text);
    if (!text.isEmpty() && Files.exists(path)) {
      if (Files.isDirectory(path) && !Files.isRegularFile(path.resolve(MANIFEST))) {
        throw new LaunchException(
            "The folder '" + text + "' has no " + MANIFEST + ", so it is no bundle.");
      }
      return new AddonSource(text, null);
    }
    if (!text.contains(":")) {
      throw new LaunchException(
          "There is no folder or zip '" + text + "', and it is no http or https address.");
    }
    return new AddonSource(text, Urls.manifest(text));
  }

  /** Sends it with a JSON body's other keys, or, if it is a bundle, alone. */
  Reply send(Api api, String method, String target, ObjectNode others)
      throws IOException, InterruptedException {
    return manifest == null
        ? api.exchange(name, method, target, "application/zip", BundleZip.of(Path.of(name)))
        : api.exchange(new Upload(name, method, target, others.put("url", manifest.toString())));
  }
}
