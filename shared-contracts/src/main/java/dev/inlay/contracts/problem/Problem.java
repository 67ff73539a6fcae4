package dev.inlay.contracts.problem;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. Its type is always the default, {@code about:blank}. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
    int status, String title, String detail, List<Fault> errors, @Nullable String requestId) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public Problem {
    errors = requireNonNullElse(errors, List.of());
  }

  /** Whether a client that sent this {@code Accept} header wants a problem rather than a page. */
  public static boolean isPreferred(@Nullable String accept) {
    return accept != null && accept.contains("json") && !accept.contains("text/html");
  }

  public static Problem of(int status, String detail) {
    return new Problem(status, titleOf(status), detail, List.of(), null);
  }

  /** A problem whose detail spells out every fault. */
  public static Problem of(int status, List<Fault> faults) {
    String detail = faults.stream().map(Fault::describe).collect(Collectors.joining("; "));
    return new Problem(status, titleOf(status), detail, List.copyOf(faults), null);
  }

  @JsonProperty(value = "type", access = JsonProperty.Access.READ_ONLY)
  public String type() {
    return "about:blank";
  }

  public Problem withRequestId(@Nullable String id) {
    return new Problem(status, title, detail, errors, id);
  }

  private static String titleOf(int status) {
    return switch (status) {
      case 400 -> "Bad Request";
      case 401 -> "Unauthorized";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 405 -> "Method Not Allowed";
      case 406 -> "Not Acceptable";
      case 408 -> "Request Timeout";
      case 409 -> "Conflict";
      case 410 -> "Gone";
      case 413 -> "Content Too Large";
      case 414 -> "URI Too Long";
      case 415 -> "Unsupported Media Type";
      case 416 -> "Range Not Satisfiable";
      case 422 -> "Unprocessable Content";
      case 429 -> "Too Many Requests";
      case 502 -> "Bad Gateway";
      case 503 -> "Service Unavailable";
      case 504 -> "Gateway Timeout";
      default -> status < 500 ? "Request Refused" : "Internal Server Error";
    };
  }
}
