package dev.inlay.contracts.manifest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An addon's description of itself.
 *
 * @param locked whether it is part of the core and can't be removed
 * @param platform the range of Inlay's versions that it runs on
 * @param requires other addons' names, each with a range of versions
 * @param optional the same, but a range holds only while that addon is installed
 * @param conflicts other addons' names, each with the versions that it can't stand beside
 * @param assets a folder, ending in a slash, whose files anyone may fetch through the gateway
 * @param templates the folder, ending in a slash, that holds the templates its views name
 * @param schema its content types, as it declared them
 */
public record Manifest(
    int protocol,
    String name,
    String version,
    @Nullable String description,
    @Nullable String author,
    @Nullable String organisation,
    boolean locked,
    @Nullable String platform,
    Map<String, String> requires,
    Map<String, String> optional,
    Map<String, String> conflicts,
    @Nullable Lifecycle lifecycle,
    @Nullable String assets,
    String templates,
    Map<String, AddonModule> modules,
    Map<String, Block> blocks,
    Map<String, Privilege> privileges,
    @Nullable ObjectNode schema) {
  public static final int PROTOCOL = 1;
  public static final String DEFAULT_TEMPLATES = "templates/";

  /** Stored manifests may lack some fields. */
  public Manifest {
    optional = requireNonNullElse(optional, Map.of());
    conflicts = requireNonNullElse(conflicts, Map.of());
  }
}
