package dev.inlay.registry.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;

/** Reads publishers' JSON so that writing it again changes no number. */
final class ExactJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private ExactJson() {}

  /** Broken syntax is a 400 that gives the line. */
  static JsonNode parse(String text) {
    try {
      Documents.parseJson(text);
      return MAPPER.readTree(text);
    } catch (ProblemException broken) {
      throw new ProblemException(Problem.of(400, broken.problem().errors()));
    } catch (JsonProcessingException | NumberFormatException unreadable) {
      throw new ProblemException(400, "The JSON holds a number that is out of range.");
    }
  }
}
