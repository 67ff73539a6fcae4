package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.access.Member;
import dev.inlay.registry.bundle.Bundle;
import dev.inlay.registry.fetch.Fetched;
import dev.inlay.registry.schema.Migration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of an order.
 *
 * @param ordered the addons that some app's order names
 * @param migration the provider's latest answer, once it has been asked
 */
record Attempt(Order order, Member by, Set<String> ordered, @Nullable Migration migration) {
  Attempt with(Migration answer) {
    return new Attempt(order, by, ordered, answer);
  }

  /** The files that came with the order. */
  @Nullable Bundle bundle() {
    Fetched source =
        order instanceof Order.Install install
            ? install.source()
            : order instanceof Order.RollOut rollOut ? rollOut.canary() : null;
    return source == null ? null : source.bundle();
  }
}
