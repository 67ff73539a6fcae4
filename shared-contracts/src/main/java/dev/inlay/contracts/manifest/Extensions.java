package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.util.Map;

/** Reads the parts of a manifest by which an addon extends pages' markup. */
final class Extensions {
  private Extensions() {}

  /** Names that each stand for one of the manifest's own blocks. */
  static Map<String, String> blocksByName(Field names, Field blocks) {
    return NamedEntries.byIdentifier(
        names,
        block -> {
          if (!blocks.node().has(block.text())) {
            block.fault("the name of one of this manifest's blocks");
          }
          return block.text();
        });
  }
}
