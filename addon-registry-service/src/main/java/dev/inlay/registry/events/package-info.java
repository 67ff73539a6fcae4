/**
 * Addons' events, from the API to Kafka and from Kafka to webhooks.
 *
 * <p>The API writes an event to an outbox, which a relay empties into Kafka. The intake reads both
 * of Kafka's topics, and copies each event into the queue of every subscription that takes it, so
 * no subscriber holds up the log. Within a queue each subject is a lane, and only the first event
 * of a lane is ever due. Any replica's dispatcher may claim that one, under a lease; settling it
 * makes the next one due. All of this is in PostgreSQL, so a crash can only repeat an event.
 */
@NullMarked
package dev.inlay.registry.events;

import org.jspecify.annotations.NullMarked;
