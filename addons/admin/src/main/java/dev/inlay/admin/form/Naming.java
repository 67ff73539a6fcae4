package dev.inlay.admin.form;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.regex.Pattern;

/** The name of a new thing, which goes in its address and not in its document. */
public final class Naming {
  private static final Pattern SEGMENTS =
      Pattern.compile("(?!\\.\\.?(/|$))[^/]+(/(?!\\.\\.?(/|$))[^/]+){0,30}");

  private Naming() {}

  /** Removes it from the document. */
  public static String take(ObjectNode document, String key) {
    String name = Trees.text(document, key);
    document.remove(key);
    if (!SEGMENTS.matcher(name).matches()) {
      throw new ProblemException(422, new Fault(key, name, "a name"));
    }
    return name;
  }

  /** A PUT would silently replace what has the name already. */
  public static void requireFree(Visit visit, Address address, String key, String name) {
    if (!visit.api().find(address).document().isMissingNode()) {
      throw new ProblemException(409, new Fault(key, name, "a name that is not in use"));
    }
  }
}
