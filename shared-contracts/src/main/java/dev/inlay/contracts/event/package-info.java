/**
 * Events on Kafka: CloudEvents 1.0 in structured JSON mode, delivered at least once. An event says
 * that something changed and at which revision; a replica then reads the owner, so order, repeats
 * and losses can't make it wrong.
 */
@NullMarked
package dev.inlay.contracts.event;

import org.jspecify.annotations.NullMarked;
