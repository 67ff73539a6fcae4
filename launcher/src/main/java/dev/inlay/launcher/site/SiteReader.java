package dev.inlay.launcher.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a site folder. docs/commands.md gives its layout. */
public final class SiteReader {
  private static final Pattern LITTER =
      Pattern.compile(
          "\\..*|#.*#|~\\$.*|.*(~|\\.(bak|orig|rej|swp|tmp))|Thumbs\\.db|desktop\\.ini|__MACOSX",
          Pattern.CASE_INSENSITIVE);
  // Far above any limit of the API. It only keeps a stray video from filling the memory.
  private static final long MAX_BYTES = 32_000_000;
  private static final int MAX_DEPTH = 32;

  private final Path root;
  private final Site site =
      new Site(
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());
  private final Map<String, Path> pageFiles = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  private SiteReader(Path root) {
    this.root = root;
  }

  /** Reads all of it, or fails with a line for each file that is wrong. */
  public static Site read(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new LaunchException("The site folder " + folder + " does not exist or is no folder.");
    }
    SiteReader reader = new SiteReader(folder);
    reader.readRoot();
    if (!reader.faults.isEmpty()) {
      throw new LaunchException(
          "Can't read the site in " + folder + ":\n  " + String.join("\n  ", reader.faults));
    }
    return reader.site;
  }

  private void readRoot() throws IOException {
    Optional<Path> addons = yamlFile(root, "addons");
    addons.ifPresent(file -> parse(file, text -> readAddons(file, Documents.parse(text))));
    List<Path> apps = folders(root.resolve("apps"));
    if (apps.isEmpty() && addons.isEmpty()) {
      faults.add("it has no apps/{app}/app.yaml and no addons.yaml");
    }
    for (Path app : apps) {
      readApp(app);
    }
  }

  private void readAddons(Path file, JsonNode list) {
    if (!list.isArray() && !list.isNull()) {
      fault(file, "expected a list of manifest addresses, each on a line that starts with '- '");
      return;
    }
    for (JsonNode address : list) {
      if (address.isTextual() && address.asText().matches("(?i)https?://\\S+")) {
        site.addons().add(Upload.addon(name(file) + ", " + address.asText(), address.asText()));
      } else {
        fault(file, address + " is no http or https address");
      }
    }
  }

  private void readApp(Path app) throws IOException {
    String path = "/apps/" + segment(app);
    yamlFile(app, "app")
        .ifPresentOrElse(
            file -> readSettings(file, path, site.apps()),
            () -> fault(app.resolve("app.yaml"), "missing; every app needs one, with hostnames"));
    for (Path zone : folders(app.resolve("zones"))) {
      String zonePath = path + "/zones/" + segment(zone);
      Optional<Path> settings = yamlFile(zone, "zone");
      settings.ifPresent(file -> readSettings(file, zonePath, site.zones()));
      for (Path entry : entries(zone)) {
        if (!settings.equals(Optional.of(entry))) {
          readPages(entry, zonePath + "/pages/");
        }
      }
    }
  }

  private void readSettings(Path file, String path, List<Upload> uploads) {
    parse(
        file,
        text -> {
          JsonNode settings = Documents.parse(text);
          if (settings.isObject() || settings.isNull()) {
            JsonNode body = settings.isNull() ? JsonNodeFactory.instance.objectNode() : settings;
            uploads.add(new Upload(name(file), "PUT", path, body));
          } else {
            fault(file, "line 1: expected settings as 'name: value' lines");
          }
        });
  }

  private void readPages(Path entry, String prefix) throws IOException {
    if (!Files.isDirectory(entry)) {
      PageFile.named(String.valueOf(entry.getFileName()))
          .ifPresentOrElse(
              page -> readPage(entry, page, prefix + Percent.encode(page.name())),
              () ->
                  fault(entry, "not a page; expected .md or .html (media go in the app's media/)"));
    } else if (root.relativize(entry).getNameCount() > MAX_DEPTH) {
      fault(entry, "nested too deep; does a link lead back to its own folder?");
    } else {
      for (Path child : entries(entry)) {
        readPages(child, prefix + segment(entry) + "/");
      }
    }
  }

  private void readPage(Path file, PageFile page, String path) {
    Path twin = pageFiles.putIfAbsent(path, file);
    if (twin != null) {
      fault(file, "is the same page as " + name(twin) + "; keep one");
      return;
    }
    parse(file, text -> site.pages().add(new Upload(name(file), "PUT", path, page.toPage(text))));
  }

  private void parse(Path file, Consumer<String> parser) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        fault(file, "expected a plain file of at most " + MAX_BYTES / 1_000_000 + " MB");
      } else {
        parser.accept(decode(file));
      }
    } catch (ProblemException e) {
      fault(file, e.problem().detail());
    } catch (IOException e) {
      fault(file, "can't be read (" + e + ")");
    }
  }

  private String decode(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text = TextDecoder.decode(bytes);
    // One character for each byte, though not ASCII: the decoder had to guess a code page.
    if (text.length() == bytes.length && text.chars().anyMatch(c -> c > 127)) {
      site.warnings()
          .add(name(file) + " is not UTF-8, and was read as Windows-1252; save it as UTF-8");
    }
    int stray = text.indexOf('\uFFFD');
    if (stray >= 0) {
      long line = text.substring(0, stray + 1).lines().count();
      site.warnings().add(name(file) + " has a broken character on line " + line);
    }
    return text;
  }

  private Optional<Path> yamlFile(Path folder, String name) {
    List<Path> found =
        Stream.of(".yaml", ".yml")
            .map(e -> folder.resolve(name + e))
            .filter(Files::exists)
            .toList();
    if (found.size() > 1) {
      fault(found.get(1), "stands beside " + name + ".yaml; keep one");
    }
    return found.stream().findFirst();
  }

  /** The folders in apps/ or zones/. A page or a setting beside them would be lost silently. */
  private List<Path> folders(Path parent) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path entry : entries(parent)) {
      if (Files.isDirectory(entry)) {
        folders.add(entry);
      } else {
        fault(entry, "expected only folders in " + name(parent));
      }
    }
    return folders;
  }

  private static List<Path> entries(Path folder) throws IOException {
    return Trees.list(folder).stream()
        .filter(entry -> !LITTER.matcher(String.valueOf(entry.getFileName())).matches())
        .toList();
  }

  private static String segment(Path folder) {
    return Percent.encode(String.valueOf(folder.getFileName()));
  }

  private String name(Path file) {
    return root.relativize(file).toString();
  }

  private void fault(Path file, String cause) {
    faults.add(name(file) + ": " + cause);
  }
}
