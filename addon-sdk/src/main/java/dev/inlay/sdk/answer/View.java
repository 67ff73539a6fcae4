package dev.inlay.sdk.answer;

import jakarta.ws.rs.core.Response;
import java.util.Map;

/**
 * An answer that Inlay renders, and that a theme may restyle. Its values are escaped.
 *
 * @param template a file in {@code META-INF/resources/templates}, without {@code .html}
 * @param data the template's variables: a record or a map
 */
public record View(String template, Object data) {
  public View(String template) {
    this(template, Map.of());
  }

  /** The same view, as a page with a status such as 404 or 422. */
  public Response withStatus(int status) {
    return Response.status(status).entity(this).build();
  }
}
