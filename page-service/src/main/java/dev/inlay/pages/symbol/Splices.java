package dev.inlay.pages.symbol;

import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Plans that go into HTML before it is sanitised and compiled. Each is marked by a block's tag with
 * a name that no block can have, and takes that block's place afterwards. A mark is good once, so
 * an author who writes one gains nothing.
 */
final class Splices {
  private static final String NAME = "inlay.splice.";

  private final Map<String, Plan> waiting = new HashMap<>();
  private final Set<String> misplaced = new HashSet<>();
  private int count;

  String mark(Plan plan, Supplier<String> otherwise) {
    String name = NAME + count++;
    if (misplaced.contains(name)) {
      return otherwise.get();
    }
    waiting.put(name, plan);
    // Without quotes, so that it can't end an attribute that it stands in.
    return "<inlay-block name=" + name + "></inlay-block>";
  }

  Section fill(Section section) {
    if (waiting.isEmpty()) {
      return section;
    }
    List<Part> parts = new ArrayList<>();
    boolean heading = section.plan().hasHeading();
    for (Part part : section.plan().parts()) {
      Plan plan = part instanceof Part.Block block ? waiting.remove(block.name()) : null;
      parts.addAll(plan == null ? List.of(part) : plan.parts());
      heading |= plan != null && plan.hasHeading();
    }
    return new Section(new Plan(List.copyOf(parts), heading), section.assets(), section.title());
  }

  /** Whether some marks did not become blocks. If so, it is ready to mark all the others again. */
  boolean giveUpMisplaced() {
    misplaced.addAll(waiting.keySet());
    waiting.clear();
    count = 0;
    return !misplaced.isEmpty();
  }
}
