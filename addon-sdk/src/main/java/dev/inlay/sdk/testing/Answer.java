package dev.inlay.sdk.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;

/** What the addon answered, with the protocol's headers decoded. */
public record Answer(int status, HttpHeaders headers, String body) {
  /** An answer that Inlay gives without calling the addon. */
  static Answer refusal(int status, String reason) {
    return new Answer(status, HttpHeaders.of(Map.of(), (name, value) -> true), reason);
  }

  public boolean isView() {
    return header("Content-Type").startsWith(InlayHeaders.VIEW_TYPE);
  }

  /** The name of a view's template. */
  public String template() {
    return view().path("template").asText();
  }

  /** A view's variables. */
  public JsonNode data() {
    return view().path("data");
  }

  /** A hook's items. */
  public List<JsonNode> items() {
    return json().path("items").valueStream().toList();
  }

  public JsonNode json() {
    return Json.read(body, JsonNode.class);
  }

  /** Empty if there is none, as for the other headers. */
  public String title() {
    return Percent.decode(header(InlayHeaders.TITLE));
  }

  public String location() {
    return header("Location");
  }

  /** The texts of its flash messages. */
  public List<String> flashes() {
    return headers.allValues(InlayHeaders.FLASH).stream()
        .map(flash -> Percent.decode(flash.replaceFirst(";.*", "")))
        .toList();
  }

  public List<String> tags() {
    return Tags.parse(headers.allValues(InlayHeaders.SURROGATE_KEY));
  }

  public List<String> purges() {
    return Tags.parse(headers.allValues(InlayHeaders.PURGE));
  }

  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  private JsonNode view() {
    if (!isView()) {
      throw new AssertionError(
          "The answer is not a view, but " + status + " " + header("Content-Type") + ": " + body);
    }
    return json();
  }
}
