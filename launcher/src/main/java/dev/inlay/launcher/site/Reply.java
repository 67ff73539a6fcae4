package dev.inlay.launcher.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.launcher.support.LaunchException;
import java.util.List;
import java.util.stream.Collectors;

/** An answer of the API, whatever its status. */
public final class Reply {
  private static final int SHOWN_CHARACTERS = 300;

  private final int status;
  private final byte[] bytes;

  public Reply(int status, byte[] bytes) {
    this.status = status;
    this.bytes = bytes;
  }

  public int status() {
    return status;
  }

  public byte[] bytes() {
    return bytes;
  }

  public boolean isOk() {
    return status / 100 == 2;
  }

  /** Its body; a missing node if that is not JSON. */
  public JsonNode json() {
    try {
      return Documents.parseJson(new String(bytes, UTF_8));
    } catch (ProblemException notJson) {
      return MissingNode.getInstance();
    }
  }

  /** The faults of an RFC 9457 problem. */
  public List<Fault> faults() {
    return json()
        .path("errors")
        .valueStream()
        .map(
            error ->
                new Fault(
                    error.path("field").asText(),
                    error.hasNonNull("value") ? error.get("value").asText() : null,
                    error.path("expected").asText()))
        .toList();
  }

  /** Itself, or else a failure that names what was refused. */
  public Reply require(String source) {
    if (!isOk()) {
      throw new LaunchException(describe(source));
    }
    return this;
  }

  /** A refusal as a line. */
  public String describe(String source) {
    return "%s: %s (HTTP %d)".formatted(source, reason(), status);
  }

  private String reason() {
    JsonNode problem = json();
    String text = new String(bytes, UTF_8).strip();
    if (problem.isMissingNode() && !text.isEmpty()) {
      return text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS));
    }
    return faults().isEmpty()
        ? problem.path("detail").asText(problem.path("title").asText("no reason given"))
        : faults().stream().map(Fault::describe).collect(Collectors.joining("; "));
  }
}
