package dev.inlay.search.document;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.AddonSnapshot;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.contracts.wire.Snapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The installed addons, and the types that each may send. */
public record Owners(long revision, Map<String, Owner> byName) implements Snapshot {
  /**
   * One addon.
   *
   * @param types the titles of those that it sends itself, by name
   * @param hasSchema whether the schema provider sends for it
   */
  public record Owner(
      long since, Map<String, String> types, boolean hasSchema, boolean providesSchemas) {}

  public static Owners of(AddonSnapshot snapshot) {
    Map<String, Owner> owners = new HashMap<>();
    for (AddonSnapshot.Installed addon : snapshot.addons()) {
      Manifest manifest = addon.manifest();
      Map<String, String> types = new HashMap<>();
      manifest
          .searchTypes()
          .forEach((name, type) -> types.put(name, requireNonNullElse(type.title(), name)));
      owners.put(
          manifest.name(),
          new Owner(
              addon.since(), types, manifest.schema() != null, manifest.schemaProvider() != null));
    }
    owners.put(
        SearchRules.PLATFORM,
        new Owner(0, Map.of(SearchRules.PAGE, SearchRules.PAGE), false, false));
    return new Owners(snapshot.revision(), Map.copyOf(owners));
  }

  /** Names one installation of an addon. */
  public static String installation(String addon, long since) {
    return addon + "@" + since;
  }

  /** Whether a document's addon has been uninstalled since, as far as this snapshot can tell. */
  public boolean hasOutlived(Document document) {
    Owner owner = byName.get(document.addon());
    return document.since() <= revision && (owner == null || owner.since() != document.since());
  }

  /** What an addon's documents must come from to be found: all of its installation, or one type. */
  public Stream<String> sourcesOf(String addon) {
    Owner owner = byName.get(addon);
    if (owner == null) {
      return Stream.empty();
    }
    String installation = installation(addon, owner.since());
    return owner.hasSchema()
        ? Stream.of(installation)
        : owner.types().keySet().stream().map(type -> installation + "/" + type);
  }

  /**
   * The owner of a type, if the sender may send it.
   *
   * @throws ProblemException with status 403 if not
   */
  Owner admit(String sender, String addon, String type) {
    Owner from = byName.get(sender);
    Owner owner = byName.get(addon);
    if (from == null || owner == null) {
      throw new ProblemException(
          403, new Fault("addon", from == null ? sender : addon, "an addon that is installed"));
    }
    if (from.providesSchemas() && owner.hasSchema()) {
      return owner;
    }
    if (!sender.equals(addon)) {
      throw new ProblemException(403, new Fault("addon", addon, "the sender itself, " + sender));
    }
    if (!owner.types().containsKey(type)) {
      throw new ProblemException(
          403,
          new Fault(
              "type",
              type,
              "one of the searchTypes in the manifest of "
                  + addon
                  + ": "
                  + new TreeSet<>(owner.types().keySet())));
    }
    return owner;
  }
}
