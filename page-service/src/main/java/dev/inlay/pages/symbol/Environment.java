package dev.inlay.pages.symbol;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What markup can ask of its app. The defaults are those of an app that has nothing. */
public interface Environment {
  Environment EMPTY = new Environment() {};

  /** A stored page, and the rules that a visitor must pass to see it. */
  record Included(Plan plan, List<Access> rules) {}

  default String siteName() {
    return "";
  }

  default boolean hasAddon(String name) {
    return false;
  }

  /** Null if there is no such option, or it has no value, or it is a secret. */
  default @Nullable Object option(String addon, String name, String language) {
    return null;
  }

  /** The address of a page-link. */
  default String address(String link, Viewer viewer) {
    return "";
  }

  default boolean hasZone(String name) {
    return false;
  }

  /** Whether a page-link leads to something. */
  default boolean hasPage(String link, Viewer viewer) {
    return false;
  }

  /** The address of a media file. */
  default String asset(String path) {
    return "";
  }

  /**
   * A language string; null if no pack has it.
   *
   * @param owner the addon whose template asks; null for a page or a layout
   */
  default @Nullable String string(@Nullable String owner, String key, String language) {
    return null;
  }

  default boolean hasBlock(String name) {
    return false;
  }

  /** What is wrong with placing a block like this; null if nothing is. */
  default @Nullable String faultOfBlock(String name, Query params) {
    return "there is no block called " + name;
  }

  /** The block that gives the text of an addon's symbol; null if no addon has the symbol. */
  default @Nullable Plan symbol(String name, List<String> arguments) {
    return null;
  }

  /** The name of the block that renders an addon's tag; null if no addon has the tag. */
  default @Nullable String blockOfTag(String name) {
    return null;
  }

  /** A stored page or a panel, in the viewer's language; null if there is none to include. */
  default @Nullable Included page(String zone, String page, Viewer viewer) {
    return null;
  }
}
