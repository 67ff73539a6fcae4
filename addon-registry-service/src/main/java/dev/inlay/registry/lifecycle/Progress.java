package dev.inlay.registry.lifecycle;

import dev.inlay.registry.catalog.Installation;

/** How far an order's first transaction took it. */
sealed interface Progress permits Claim, Progress.Done {
  /** It needed no callback. */
  record Done(Installation installation) implements Progress {}
}
