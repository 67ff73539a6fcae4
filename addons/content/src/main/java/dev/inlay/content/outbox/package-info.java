/**
 * Events, purges and search documents are written in the transaction of the rows that they are
 * about, and then moved to Kafka. A crash can repeat one, but never lose one.
 */
@NullMarked
package dev.inlay.content.outbox;

import org.jspecify.annotations.NullMarked;
