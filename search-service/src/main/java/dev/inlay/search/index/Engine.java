package dev.inlay.search.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where indexes are kept. One of them is published, and one more may be in the making. */
public interface Engine {
  /** The published index; null if there is none, or it is damaged. */
  @Nullable Index published() throws IOException;

  /** An index to fill. Replicas that share an engine and give the same name share the index. */
  Index create(String name) throws IOException;
}
