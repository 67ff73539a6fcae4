package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * All that an addon's types are made from.
 *
 * @param override the site's; an empty object if there is none
 * @param requires the addons whose objects it may refer to
 * @param supplied the behaviours that other addons supply, by {@code addon:name}
 */
public record Declaration(
    String addon, JsonNode schema, JsonNode override, List<String> requires, JsonNode supplied) {}
