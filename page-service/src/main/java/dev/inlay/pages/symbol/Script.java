package dev.inlay.pages.symbol;

import dev.inlay.pages.plan.Section;
import java.util.Set;

/** Markup that can be compiled only once its app and its viewer are known. */
public interface Script {
  /** This can take a while, so keep it off event loops. */
  Section render(Scope scope);

  /** The names, without their zones, of the pages that it includes. */
  default Set<String> includes() {
    return Set.of();
  }
}
