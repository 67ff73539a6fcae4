package dev.inlay.e2e.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page of five blocks, as every system is asked to make it. */
enum Layout {
  CACHED("cached", "cached", "cached", "cached", "cached"),
  MIXED("cached", "cached", "live", "cached", "cached"),
  FORM("cached", "cached", "live", "cached", "cached"),
  LIVE("live", "live", "live", "live", "live"),
  SLOW("slow", "slow", "slow", "slow", "slow");

  static final String BEFORE =
      "<!doctype html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>Bench</title></head><body>";
  private static final String FORM_HTML =
      "<form method=\"post\" action=\"/send\"><input name=\"text\"><button>Send</button></form>";

  private final String kinds;

  Layout(String... kinds) {
    this.kinds = String.join(" ", kinds);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The blocks' paths at the origin. */
  List<String> blocks() {
    String[] each = kinds.split(" ", -1);
    return IntStream.range(0, each.length).mapToObj(i -> "/" + each[i] + "/" + i).toList();
  }

  long liveBlocks() {
    return blocks().stream().filter(path -> !path.startsWith("/cached/")).count();
  }

  /** What follows the blocks in the body. */
  String rest() {
    return this == FORM ? FORM_HTML : "";
  }

  String after() {
    return rest() + "</body></html>";
  }

  String document(UnaryOperator<String> block) {
    return BEFORE + blocks().stream().map(block).collect(Collectors.joining()) + after();
  }
}
