package dev.inlay.content.row;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.text.Query;

/**
 * Something that can be done with a row, by someone who may change it.
 *
 * @param writes whether it is a POST; if not, it is a GET
 * @param finding the parameters with which its row is looked for
 */
public record Method(String summary, boolean writes, Query finding, Action action) {

  /** The work. */
  public interface Action {
    Result run(Batch batch, Model model, Row row, JsonNode arguments);
  }

  /** What a method answers. */
  public sealed interface Result permits Row, Document {}

  /** An answer that is not a row. */
  public record Document(JsonNode json) implements Result {}

  /** One that changes a row that its caller can see. */
  public static Method changing(String summary, Action action) {
    return new Method(summary, true, Query.EMPTY, action);
  }
}
