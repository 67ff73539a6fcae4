package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An addon's description of itself.
 *
 * @param locked whether it is part of the core and can't be removed
 * @param requires other addons' names, each with a range of versions
 * @param assets a folder, ending in a slash, whose files anyone may fetch through the gateway
 * @param templates the folder, ending in a slash, that holds the templates its views name
 * @param schema its content types, as it declared them
 */
public record Manifest(
    int protocol,
    String name,
    String version,
    @Nullable String description,
    boolean locked,
    Map<String, String> requires,
    @Nullable String assets,
    String templates,
    Map<String, AddonModule> modules,
    Map<String, Block> blocks,
    Map<String, Privilege> privileges,
    @Nullable ObjectNode schema) {
  public static final int PROTOCOL = 1;
  public static final String DEFAULT_TEMPLATES = "templates/";
}
