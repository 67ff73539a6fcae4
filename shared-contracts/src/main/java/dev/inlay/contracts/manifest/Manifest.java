package dev.inlay.contracts.manifest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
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
 * @param api a folder, ending in a slash, that answers for {@code /api/v1/NAME/}
 * @param languages a folder, ending in a slash, of language packs such as {@code en.ini}
 * @param hooks by the name of the point that each answers
 * @param symbols the template symbols that it adds, each with the block that gives its text
 * @param tags the Comcode tags that it adds, each with the block that renders it
 * @param behaviors those that it supplies to content types, as it declared them
 * @param schemaProvider the path at which it turns other addons' schemas into tables
 * @param podlet set if it is a Podium podlet; no manifest declares this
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
    @Nullable ObjectNode schema,
    @Nullable String api,
    @Nullable String languages,
    Map<String, Option> options,
    Map<String, HookPoint> hookPoints,
    Map<String, Hook> hooks,
    Map<String, String> symbols,
    Map<String, String> tags,
    List<Listener> requestEvents,
    Map<String, Subscription> subscriptions,
    Map<String, SearchType> searchTypes,
    @Nullable ObjectNode behaviors,
    @Nullable String schemaProvider,
    @Nullable Podlet podlet) {
  public static final int PROTOCOL = 1;
  public static final String DEFAULT_TEMPLATES = "templates/";

  /** Stored manifests may lack some fields. */
  public Manifest {
    optional = requireNonNullElse(optional, Map.of());
    conflicts = requireNonNullElse(conflicts, Map.of());
    options = requireNonNullElse(options, Map.of());
    hookPoints = requireNonNullElse(hookPoints, Map.of());
    hooks = requireNonNullElse(hooks, Map.of());
    symbols = requireNonNullElse(symbols, Map.of());
    tags = requireNonNullElse(tags, Map.of());
    requestEvents = requireNonNullElse(requestEvents, List.of());
    subscriptions = requireNonNullElse(subscriptions, Map.of());
    searchTypes = requireNonNullElse(searchTypes, Map.of());
  }
}
