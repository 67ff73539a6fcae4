/**
 * How an addon's answer is read. The page service and {@code ./inlay addon check} both use these,
 * so that the check can't pass what a page would refuse.
 */
@NullMarked
package dev.inlay.contracts.answer;

import org.jspecify.annotations.NullMarked;
