package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An installed addon that sends search documents of the type {@code note}. */
public final class SearchSource implements AutoCloseable {
  private final String name;
  private final TestAddon addon;

  public SearchSource(String name) {
    this.name = name;
    Stack.api().delete("/addons/" + name);
    this.addon =
        new TestAddon(name)
            .html("/view", "<h1>A note</h1>")
            .install(
                """
                searchTypes: { note: { title: Notes } }
                modules: { %s: { screens: { view: { path: "/view/{id}", access: public } } } }
                """
                    .formatted(name));
  }

  /** A document at version 1, unless {@code more} says otherwise. */
  public Map<String, Object> note(int id, String title, Map<String, Object> more) {
    Map<String, Object> note =
        new HashMap<>(
            Map.of(
                "type",
                "note",
                "id",
                id,
                "version",
                1,
                "title",
                title,
                "link",
                "site:" + name + ":view:" + id));
    note.putAll(more);
    return note;
  }

  /** The API, with a token that Inlay has just called the addon with. */
  public RequestSpecification api() {
    Stack.guest().get("/site/" + name + "/view/0").then().statusCode(200);
    return Stack.guest()
        .basePath("/api/v1")
        .contentType("application/json")
        .header("Authorization", addon.lastCall("/view").getHeader("Authorization"));
  }

  /** Sends documents that must all be accepted. */
  public void send(List<Map<String, Object>> notes) {
    String receipt = api().body(Map.of("documents", notes)).post("/search/documents").asString();
    assertThat(Stack.json(receipt).path("accepted").asInt()).as(receipt).isEqualTo(notes.size());
  }

  @Override
  public void close() {
    addon.close();
  }
}
