/**
 * For services that own tables. A write, the revision that it makes and its event are committed in
 * one transaction, and a relay then moves the event to Kafka, so no change goes unannounced and no
 * event announces what was rolled back.
 *
 * <p>The service's migrations create two tables: {@code revision(value bigint)} with one row, and
 * {@code outbox(id bigserial, subject text, event text)}.
 */
@NullMarked
package dev.inlay.kit.store;

import org.jspecify.annotations.NullMarked;
