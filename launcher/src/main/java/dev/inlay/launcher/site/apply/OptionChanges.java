package dev.inlay.launcher.site.apply;

import dev.inlay.launcher.site.files.Site;

record OptionChanges(Planning planning, Site.App app, boolean exists) {
  void plan() {}
}
