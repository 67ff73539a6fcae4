package dev.inlay.launcher.site.files;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the config files at the top of a site folder, which say what addons it has. */
final class AddonsReader {
  private static final String KEY = "addons";
  private static final List<String> KEYS = List.of("url", "bundle", "schemaOverride");

  private static final Pattern OWN_FILE = Pattern.compile("(?i)(addons|environment)\\.ya?ml");
  private static final Pattern HAS_KEY = Pattern.compile("(?m)^(\\{\\s*)?[\"']?addons[\"']?\\s*:");

  private final Folder folder;

  AddonsReader(Folder folder) {
    this.folder = folder;
  }

  /** In the order in which they are first named; empty if no file speaks of addons. */
  Optional<List<Site.Addon>> read() throws IOException {
    List<Document> parts = new ArrayList<>();
    for (Path file : folder.configFiles(folder.root)) {
      part(file).ifPresent(parts::add);
    }
    return parts.stream().reduce(Document::merge).map(all -> entries(all.child(KEY)));
  }

  /**
   * A site often shares its folder with other tools' files, so one that has no addons in it is
   * passed over.
   */
  private Optional<Document> part(Path file) throws IOException {
    if (!OWN_FILE.matcher(Folder.nameOf(file)).matches() && !HAS_KEY.matcher(start(file)).find()) {
      folder.warnings.add(folder.name(file) + " is passed over: it has no key addons");
      return Optional.empty();
    }
    Optional<Document> read =
        folder
            .yaml(file)
            .map(document -> document.body().isArray() ? document.under(KEY) : document)
            .filter(folder::isObject);
    read.ifPresent(document -> allow(document, List.of(KEY)));
    return read;
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return TextDecoder.decode(in.readNBytes(1 << 20));
    }
  }

  private List<Site.Addon> entries(Document addons) {
    List<Site.Addon> entries = new ArrayList<>();
    if (addons.body().isArray()) {
      IntStream.range(0, addons.body().size())
          .mapToObj(addons::item)
          .forEach(
              address ->
                  entries.add(new Site.Addon(null, address.place(), url(address), null, null)));
    } else if (!addons.body().isMissingNode()
        && !addons.body().isNull()
        && folder.isObject(addons)) {
      addons
          .children()
          .forEach(
              (name, entry) -> {
                if (folder.isObject(entry)) {
                  entries.add(entry(name, entry));
                }
              });
    }
    return entries;
  }

  private Site.Addon entry(String name, Document entry) {
    allow(entry, KEYS);
    if (!Names.SLUG.matcher(name).matches()) {
      fault(entry, "'" + name + "' is no addon's name, expected " + Names.SLUG_EXPECTED);
    }
    if (entry.has("url") && entry.has("bundle")) {
      fault(
          entry.child("bundle"),
          name + " has both a url and a bundle; keep one, or set the other to null");
    }
    Document override = entry.child("schemaOverride");
    return new Site.Addon(
        name,
        entry.place(),
        entry.has("url") ? url(entry.child("url")) : null,
        entry.has("bundle") ? bundle(entry.child("bundle")) : null,
        entry.has("schemaOverride") && folder.isObject(override) ? override : null);
  }

  private String url(Document address) {
    if (!address.body().isTextual() || !address.body().asText().matches("(?i)https?://\\S+")) {
      fault(address, address.body() + " is no http or https address");
    }
    return address.body().asText();
  }

  private Path bundle(Document path) {
    String text = path.body().asText().replace('\\', '/').replace("\0", "");
    Path bundle = folder.root.resolve(text);
    if (!Files.isRegularFile(bundle) && !Files.isRegularFile(bundle.resolve("inlay.yaml"))) {
      fault(
          path,
          path.body()
              + " is no bundle, expected the path, from the site folder, of a zip or of a folder with inlay.yaml");
    }
    return bundle;
  }

  private void allow(Document object, List<String> keys) {
    object
        .children()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key) && !key.startsWith("x-")) {
                fault(value, "'" + key + "' is no key here, expected " + String.join(" or ", keys));
              }
            });
  }

  private void fault(Document at, String cause) {
    folder.faults.add(at.place() + ": " + cause);
  }
}
