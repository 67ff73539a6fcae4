package dev.inlay.contracts.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What one answer of an addon asks of the session. In the two objects a null deletes its key.
 *
 * @param clear whether the addon's values go first
 * @param sticky values that last for exactly the next page
 * @param rotate whether the session gets a new id
 */
public record SessionChange(
    String addon,
    boolean clear,
    ObjectNode values,
    ObjectNode sticky,
    List<Flash> flashes,
    boolean rotate) {

  /** The same, with its messages in other words. */
  public SessionChange reworded(UnaryOperator<String> words) {
    List<Flash> said =
        flashes.stream().map(flash -> new Flash(flash.level(), words.apply(flash.text()))).toList();
    return new SessionChange(addon, clear, values, sticky, said, rotate);
  }

  /** Whether it has anything to keep, and so is worth making a session for. */
  public boolean storesSomething() {
    return !flashes.isEmpty()
        || Stream.of(values, sticky)
            .flatMap(JsonNode::valueStream)
            .anyMatch(value -> !value.isNull());
  }

  public SessionChange withoutRotation() {
    return new SessionChange(addon, clear, values, sticky, flashes, false);
  }
}
