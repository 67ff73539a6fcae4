package dev.inlay.pages.cache;

import io.vertx.core.Future;
import java.util.Optional;

/** The copies that replicas share. It never fails: what it can't have in time, it doesn't have. */
interface SharedSections {
  Future<Optional<Kept>> get(SectionKey key);

  void put(SectionKey key, Kept kept);
}
