package dev.inlay.launcher.site;

import java.util.List;

/**
 * The calls that create a site. Each list of them needs the ones before it.
 *
 * @param warnings files that were read, though perhaps not as their author meant
 */
public record Site(
    List<Upload> addons,
    List<Upload> apps,
    List<Upload> zones,
    List<Upload> pages,
    List<String> warnings) {
  public void load(Api api) throws InterruptedException {
    for (List<Upload> stage : List.of(addons, apps, zones, pages)) {
      api.send(stage);
    }
  }
}
