package dev.inlay.launcher.site.apply;

record OptionChanges(Planning planning, Site.App app, boolean exists) {
  void plan() {}
}
