package dev.inlay.launcher.site;

import java.util.List;

/** The calls that create a site. Each list needs the ones before it. */
public record Site(List<Upload> addons, List<Upload> apps, List<Upload> zones, List<Upload> pages) {
  public void load(Api api) throws InterruptedException {
    for (List<Upload> stage : List.of(addons, apps, zones, pages)) {
      api.send(stage);
    }
  }
}
