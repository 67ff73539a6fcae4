package dev.inlay.registry.statistics;

import java.util.List;

/**
 * The public answer. Each series has a point for every step, oldest first; a time is its step's
 * start.
 */
record Statistics(int stepSeconds, List<Pages> traffic, List<Version> addons) {
  record Pages(String time, long hits, long stale, long misses, long errors) {}

  record Point(String time, long calls, long errors, double meanMs) {}

  record Version(
      String addon, String version, long calls, long errors, double meanMs, List<Point> points) {}
}
