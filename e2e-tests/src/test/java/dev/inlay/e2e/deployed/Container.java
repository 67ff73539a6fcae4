package dev.inlay.e2e.deployed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/**
 * What a description asks for.
 *
 * @param host the name by which the others call it
 * @param image its image's name, without repository or tag
 * @param command for one that ends, the whole command line; else none
 * @param probes paths that must answer 200 on port 9000
 */
record Container(
    String host,
    String image,
    Map<String, String> variables,
    List<String> command,
    List<String> probes) {
  static final String LAUNCHER = "launcher";

  static String nameOf(JsonNode image) {
    return image.asText().replaceAll(".*/|:.*", "");
  }

  static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  /** Whether it writes the trust store, before the rest of its pod starts. */
  boolean isPreparation() {
    return command.contains("trust-store");
  }

  boolean isCommand() {
    return image.equals(LAUNCHER);
  }
}
