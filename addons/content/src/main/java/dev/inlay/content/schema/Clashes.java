package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds where an upgrade and a site's override can't both have their way. */
public final class Clashes {
  private final String upgrade;
  private final List<Fault> found = new ArrayList<>();

  private Clashes(String upgrade) {
    this.upgrade = upgrade;
  }

  /** Throws a 409 that names both sides of each clash. */
  public static void check(Declaration before, Declaration after, String version) {
    Clashes clashes = new Clashes(after.addon() + " " + version);
    ObjectNode old = LongForm.objects(before.schema());
    ObjectNode own = LongForm.objects(after.schema());
    ObjectNode site = Merge.following(own, after.override());
    for (String name : Nodes.names(site)) {
      if (own.has(name)) {
        clashes.compare(name, formerly(old, own, name), own.get(name), site.get(name));
      } else if (old.has(name)) {
        clashes.add(name, site.get(name), "removes the object " + name);
      }
    }
    if (!clashes.found.isEmpty()) {
      throw new ProblemException(Problem.of(409, clashes.found));
    }
  }

  private static JsonNode formerly(JsonNode old, JsonNode own, String name) {
    return old.has(name) ? old.get(name) : old.path(own.path(name).path("renamedFrom").asText(""));
  }

  private void compare(String object, JsonNode old, JsonNode own, JsonNode site) {
    for (String name : Nodes.names(site.path("columns"))) {
      String path = object + ".columns." + name;
      JsonNode theirs = site.get("columns").get(name);
      JsonNode now = own.path("columns").path(name);
      JsonNode was = formerly(old.path("columns"), own.path("columns"), name);
      if (now.isMissingNode()) {
        if (!was.isMissingNode() && !theirs.has("type")) {
          add(path, theirs, "removes " + path);
        }
      } else if (was.isMissingNode()) {
        if (theirs.has("type") && !old.isMissingNode() && !sameType(theirs, now)) {
          add(path, theirs, "adds " + path + " as " + now);
        }
      } else if (theirs.has("type") && !sameType(was, now) && !sameType(theirs, now)) {
        add(path, theirs, "changes " + path + " to " + now);
      }
    }
  }

  private static boolean sameType(JsonNode one, JsonNode other) {
    return Stream.of("type", "size", "scale", "foreignClass")
        .allMatch(key -> one.path(key).equals(other.path(key)));
  }

  private void add(String path, JsonNode theirs, String what) {
    found.add(
        new Fault(
            "override.objects." + path,
            theirs.toString(),
            "no clash between the site's override and the upgrade to "
                + upgrade
                + ", which "
                + what));
  }
}
