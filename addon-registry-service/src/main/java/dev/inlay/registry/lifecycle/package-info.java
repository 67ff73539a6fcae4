/**
 * Installs, upgrades and removes addons. An {@link dev.inlay.registry.lifecycle.Order} is checked
 * against the situation and becomes a {@link dev.inlay.registry.lifecycle.Step}. A step with no
 * callback is published in that same transaction.
 *
 * <p>Any other takes two. The first records the step with its idempotency key and a lease that
 * outlasts the callback's deadline. The callback then runs with no transaction open. The second
 * publishes the change, if the lease has not passed to another request. A failure ends the lease
 * and a crash lets it run out; either way the record stays, so the same order finds the same key.
 */
@NullMarked
package dev.inlay.registry.lifecycle;

import org.jspecify.annotations.NullMarked;
