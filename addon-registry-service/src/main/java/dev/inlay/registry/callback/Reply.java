package dev.inlay.registry.callback;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * An addon's whole answer to a {@link Call}.
 *
 * @param body null if it was too long, or is an error page
 */
public record Reply(int status, String type, @Nullable String body) {
  private static final int MAX_DETAIL = 300;

  public boolean isOk() {
    return status / 100 == 2;
  }

  /** A missing node if the body is not JSON. */
  public JsonNode json() {
    try {
      return body == null ? MissingNode.getInstance() : Documents.parseJson(body);
    } catch (ProblemException garbled) {
      return MissingNode.getInstance();
    }
  }

  /** As a reason. Only a problem's detail is quoted: a wrong address can lead to any document. */
  public String describe() {
    if (status / 100 == 3) {
      return "it answered " + status + ", and a redirect is never followed";
    }
    String detail =
        type.startsWith(Problem.MEDIA_TYPE)
            ? json().path("detail").asText("").replaceAll("\\p{Cntrl}", " ")
            : "";
    return "it answered "
        + status
        + (detail.isBlank()
            ? ""
            : " (" + detail.substring(0, Math.min(detail.length(), MAX_DETAIL)) + ")");
  }
}
