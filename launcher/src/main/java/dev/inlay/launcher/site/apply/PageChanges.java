package dev.inlay.launcher.site.apply;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.site.files.Document;
import dev.inlay.launcher.site.files.PageFile;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans the pages of one zone. They are compared as files, so line endings make no difference. */
record PageChanges(Planning planning, AppChanges app, String zone) {
  private static final String TRANSLATIONS = "translations";

  void plan(Map<String, Document> pages, boolean zoneExists) throws InterruptedException {
    Set<String> present =
        zoneExists ? planning.byName(app.zonePath(zone) + "/pages").keySet() : Set.of();
    for (Map.Entry<String, Document> page : pages.entrySet()) {
      plan(
          page.getKey(),
          page.getValue(),
          present.contains(page.getKey()) ? read(page.getKey()) : null);
    }
    for (String name : present) {
      if (planning.mode.prune() && !pages.containsKey(name)) {
        planning.removals.add(Change.delete(what(name), path(name), read(name), PageChanges::text));
      }
    }
  }

  private void plan(String name, Document wanted, @Nullable ObjectNode before)
      throws InterruptedException {
    ObjectNode after = wanted.body().deepCopy();
    ObjectNode translations = after.withObjectProperty(TRANSLATIONS);
    if (before != null && !planning.mode.prune()) {
      before
          .path(TRANSLATIONS)
          .properties()
          .forEach(kept -> translations.putIfAbsent(kept.getKey(), kept.getValue()));
    }
    if ((before == null || !text(before).equals(text(after)))
        && app.check("page", name, wanted) != null) {
      planning.changes.add(
          Change.put(what(name), path(name), before, after, PageChanges::text, wanted));
    }
  }

  /** It always mentions its translations, so that putting it back removes any that were added. */
  private ObjectNode read(String name) throws InterruptedException {
    ObjectNode page = AppChanges.bare(planning.api.get(what(name), path(name)));
    page.withObjectProperty(TRANSLATIONS);
    return page;
  }

  private static String text(JsonNode page) {
    StringBuilder text = new StringBuilder(part("", page));
    page.path(TRANSLATIONS).properties().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            translation ->
                text.append('\n')
                    .append(part(translation.getKey() + ", ", translation.getValue())));
    return text.toString();
  }

  private static String part(String language, JsonNode text) {
    return "(" + language + text.path("format").asText() + ")\n" + PageFile.text(text);
  }

  private String what(String name) {
    return "page " + app.name() + "/" + zone + ":" + name;
  }

  private String path(String name) {
    return app.zonePath(zone) + "/pages/" + Percent.encodePath(name);
  }
}
