package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/**
 * An addon's types.
 *
 * @param merged the document that they were read from, in long form
 * @param origins {@code addon}, {@code override} or {@code behavior:NAME}, by each part's path
 */
public record Schema(List<ContentType> types, ObjectNode merged, Map<String, String> origins) {}
