package dev.inlay.polls.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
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
    // The encoder writes a space as a form does, and in this header a plus sign is a plus sign.
    return asBlock().header("Inlay-Title", URLEncoder.encode(title, UTF_8).replace("+", "%20"));
  }
}
