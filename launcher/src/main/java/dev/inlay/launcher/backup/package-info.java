/**
 * Copies a stack's data into one zip while it runs, and back.
 *
 * <p>PostgreSQL's files are copied between {@code pg_backup_start} and {@code pg_backup_stop}, with
 * the log that was written meanwhile. At its next start it replays that log, so every database
 * stands at the same instant, whatever tables its addons have made. The services' files and then
 * Kafka's are taken straight after that instant: a row's file is written before the row, and an
 * event leaves an outbox only once Kafka has it, so nothing that the tables count on is missing.
 *
 * <p>Redis is left out. Its cache would not match the tables, and its sessions would let in people
 * who have signed out since.
 */
@NullMarked
package dev.inlay.launcher.backup;

import org.jspecify.annotations.NullMarked;
