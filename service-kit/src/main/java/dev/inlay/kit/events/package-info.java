/**
 * Kafka, as a service sees it. Clients connect from their own threads and retry for ever, so a
 * service starts, and serves, while the broker is down.
 */
@NullMarked
package dev.inlay.kit.events;

import org.jspecify.annotations.NullMarked;
