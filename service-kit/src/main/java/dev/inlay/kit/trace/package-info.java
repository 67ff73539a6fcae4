/**
 * Traces. The context travels as a {@code traceparent}, in a header or in an event, and a span
 * replaces that value with its own, so code that passes the header on needs to know nothing of
 * spans. A request that isn't sampled costs one look at the header's last character.
 */
@NullMarked
package dev.inlay.kit.trace;

import org.jspecify.annotations.NullMarked;
