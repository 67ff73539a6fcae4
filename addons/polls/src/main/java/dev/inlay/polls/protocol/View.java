package dev.inlay.polls.protocol;

import jakarta.ws.rs.core.Response;
import java.util.Map;

/**
 * An answer that Inlay renders.
 *
 * @param template a file in {@code templates/}, without {@code .html}
 * @param data the template's variables
 */
public record View(String template, Map<String, ?> data) {
  private static final String TYPE = "application/vnd.inlay.view+json";

  public Response.ResponseBuilder asBlock() {
    return Response.ok(this, TYPE).header("Link", "</assets/polls.css>; rel=stylesheet");
  }

  public Response.ResponseBuilder asScreen(String title) {
    return asBlock().header("Inlay-Title", HeaderText.encode(title));
  }
}
