package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Field;

/** Says what a behaviour adds to the object that uses it. */
public interface Additions {
  /**
   * Checks a behaviour's parameters, and notes their faults.
   *
   * @param columns the object's columns so far, in long form
   * @return the columns that it adds, in either form, by name
   */
  ObjectNode columnsOf(String behavior, Field parameters, JsonNode columns);
}
