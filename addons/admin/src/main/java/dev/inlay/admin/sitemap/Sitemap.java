package dev.inlay.admin.sitemap;

import static dev.inlay.admin.html.Text.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Choice;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Visit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The places that the member may see, in the order of the tree. */
public record Sitemap(List<Place> places) {
  private static final int MAX_PLACES = 2_000;

  public record Place(String link, String title, int depth) {}

  public static Sitemap of(Visit visit) {
    List<Place> places = new ArrayList<>();
    collect(
        visit.api().get(visit.inApp("sitemap").with("language", visit.language())).path("items"),
        0,
        places);
    return new Sitemap(places);
  }

  public Choice choice() {
    Map<String, Text> labels = new LinkedHashMap<>();
    places.forEach(
        place ->
            labels.putIfAbsent(
                place.link(), text("\u00a0\u00a0\u00a0".repeat(place.depth()) + place.title())));
    return new Choice(labels);
  }

  /** The link itself, if it isn't in the sitemap. */
  public String titleOf(String link) {
    return places.stream()
        .filter(place -> place.link().equals(link))
        .map(Place::title)
        .findFirst()
        .orElse(link);
  }

  private static void collect(JsonNode nodes, int depth, List<Place> places) {
    for (JsonNode node : nodes) {
      if (places.size() < MAX_PLACES && node.hasNonNull("link")) {
        places.add(new Place(Trees.text(node, "link"), Trees.text(node, "title"), depth));
      }
      collect(node.path("children"), depth + 1, places);
    }
  }
}
