package dev.inlay.launcher.site.apply;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.launcher.site.files.Site;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans the files of themes, and apps' media and language packs. */
record FileChanges(Planning planning) {
  private static final String BYTES = "application/octet-stream";
  private static final long MAX_BYTES = 8 << 20;
  private static final int FINGERPRINT_BYTES = 8;

  void themes() throws IOException, InterruptedException {
    if (planning.site.themes().isEmpty()) {
      return;
    }
    Set<String> present = planning.byName("/themes").keySet();
    for (Site.Theme theme : planning.site.themes()) {
      String path = "/themes/" + Percent.encode(theme.name());
      boolean parentIsComing =
          planning.site.themes().stream()
              .anyMatch(
                  other -> other.name().equals(theme.parent()) && !present.contains(other.name()));
      plan(
          path,
          theme.files(),
          present.contains(theme.name()),
          file -> parentIsComing && file.equals("theme.yaml") ? null : path);
    }
  }

  /** A file is as good in one app as in another, so a new app's are checked against any. */
  void app(Site.App app, boolean exists) throws IOException, InterruptedException {
    String path = "/apps/" + Percent.encode(app.name());
    if (!app.files().isEmpty() || planning.mode.prune()) {
      Optional<String> checker =
          exists ? Optional.of(path) : planning.anyApp().map(other -> "/apps/" + other);
      plan(path, app.files(), exists, file -> checker.orElse(null));
    }
  }

  /**
   * Plans the files of a theme or an app; {@code checker} says where each can be checked, if
   * anywhere.
   */
  private void plan(
      String owner,
      Map<String, Path> files,
      boolean exists,
      Function<String, @Nullable String> checker)
      throws IOException, InterruptedException {
    Map<String, JsonNode> present = new TreeMap<>();
    if (exists) {
      planning
          .api
          .list(owner, owner + "/files")
          .forEach(entry -> present.put(entry.path("path").asText(), entry));
    }
    for (Map.Entry<String, Path> file : files.entrySet()) {
      JsonNode entry = present.remove(file.getKey());
      boolean stored = entry != null && isStored(entry);
      if ((stored || !planning.mode.inPlace())
          && (entry == null || !isSame(entry, file.getValue()))) {
        put(owner, file.getKey(), file.getValue(), entry, checker.apply(file.getKey()));
      }
    }
    for (Map.Entry<String, JsonNode> left : present.entrySet()) {
      if (planning.mode.prune() && isStored(left.getValue())) {
        remove(owner, left.getKey());
      }
    }
  }

  private void put(
      String owner, String name, Path file, @Nullable JsonNode entry, @Nullable String checker)
      throws IOException, InterruptedException {
    String place = planning.site.nameOf(file);
    String address = address(owner, name);
    if (planning.mode.inPlace()) {
      byte[] hiding = download(address);
      planning.changes.add(
          new Change(
              what(owner, name),
              text(name, hiding),
              text(name, file),
              Change.Call.delete(address),
              upload(address, hiding),
              refusal -> Blame.of(place, refusal)));
      return;
    }
    if (Files.size(file) > MAX_BYTES) {
      planning.faults.add(
          place
              + ": is "
              + Files.size(file)
              + " bytes, expected at most "
              + MAX_BYTES
              + "; serve it from the page service's site folder");
      return;
    }
    if (checker == null
        || planning.passes(
            upload(address(checker, name) + "?dryRun=true", file).to(planning.api),
            refusal -> Blame.of(place, refusal))) {
      byte[] before = entry == null ? null : download(address);
      planning.changes.add(
          new Change(
              what(owner, name),
              before == null ? null : text(name, before),
              text(name, file),
              upload(address, file),
              before != null && entry != null && isStored(entry)
                  ? upload(address, before)
                  : Change.Call.delete(address),
              refusal -> Blame.of(place, refusal)));
    }
  }

  private void remove(String owner, String name) throws InterruptedException {
    String address = address(owner, name);
    byte[] before = download(address);
    planning.removals.add(
        new Change(
            what(owner, name),
            text(name, before),
            null,
            Change.Call.delete(address),
            upload(address, before),
            refusal -> Blame.of(what(owner, name), refusal)));
  }

  private byte[] download(String address) throws InterruptedException {
    return planning.api.exchange(address, "GET", address).require(address).bytes();
  }

  private static Change.Call upload(String address, byte[] content) {
    return api -> api.exchange(address, "PUT", address, BYTES, content);
  }

  /** The file is read when it is sent, so that a plan doesn't hold all of a site's pictures. */
  private static Change.Call upload(String address, Path file) {
    return api -> upload(address, Files.readAllBytes(file)).to(api);
  }

  /** Whether it came through the API, and so hides any file of its name in the server's folder. */
  private static boolean isStored(JsonNode entry) {
    return entry.path("origin").asText().equals("api");
  }

  private static boolean isSame(JsonNode entry, Path file) throws IOException {
    return entry.path("size").asLong() == Files.size(file)
        && entry.path("fingerprint").asText().equals(fingerprint(file));
  }

  private static String fingerprint(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }

  private static boolean isText(String name) {
    return name.matches("(?i).*\\.(html|css|js|ini|yaml|txt|json)");
  }

  private static String text(String name, Path file) throws IOException {
    return isText(name) ? text(name, Files.readAllBytes(file)) : Files.size(file) + " bytes";
  }

  private static String text(String name, byte[] content) {
    return isText(name) ? TextDecoder.decode(content) : content.length + " bytes";
  }

  private static String address(String owner, String name) {
    return owner + "/files/" + Percent.encodePath(name);
  }

  private static String what(String owner, String name) {
    return "file " + owner.substring(1) + "/" + name;
  }
}
