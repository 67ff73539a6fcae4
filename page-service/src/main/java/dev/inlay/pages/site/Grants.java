package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import java.util.Map;
import java.util.TreeMap;

/**
 * Whom an app gives addons' screens, blocks and privileges to, in place of what manifests say.
 *
 * @param screens by {@code zone:module:screen}, or by {@code zone:module} for all of a module's
 * @param privileges by {@code addon:privilege}
 */
public record Grants(
    Map<String, Access> screens, Map<String, Access> blocks, Map<String, Access> privileges) {
  public static final Grants NONE = new Grants(Map.of(), Map.of(), Map.of());

  /** The built-in addon's privilege of saving pages that are not sanitised. */
  public static final String RAW_HTML = "raw_html";

  private static final String NAME = Names.IDENTIFIER.pattern();

  /** Reads a whole document, or throws a 422 with all its faults. */
  public static Grants read(Field grants) {
    grants.allowing("screens", "blocks", "privileges");
    Grants result =
        new Grants(
            rules(
                grants.get("screens"),
                NAME + "(:" + NAME + "){1,2}",
                "a key such as site:polls or site:polls:vote"),
            rules(grants.get("blocks"), NAME, "a block's name as its key"),
            rules(grants.get("privileges"), NAME + ":" + NAME, "a key such as polls:close"));
    grants.check();
    return result;
  }

  /**
   * Whether an author's HTML is shown as it is. Administrators' is, unless the app says otherwise.
   */
  public boolean mayWriteScript(Member author) {
    return privileges
        .getOrDefault("inlay:" + RAW_HTML, Access.only(Member.ADMINISTRATORS))
        .admits(author);
  }

  private static Map<String, Access> rules(Field rules, String shape, String expected) {
    Map<String, Access> read = new TreeMap<>();
    rules
        .entries()
        .forEach(
            (key, rule) -> {
              if (!key.matches(shape)) {
                rule.fault(expected);
              }
              read.put(key, Access.read(rule));
            });
    return read;
  }
}
