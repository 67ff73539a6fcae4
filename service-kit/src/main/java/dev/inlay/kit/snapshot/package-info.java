/**
 * Keeps a copy of what another service, or the database, owns. A {@link
 * dev.inlay.kit.snapshot.Replica} reads its owner when an event says so, when a request knows of a
 * newer revision, and on a timer, so a lost event heals. Requests read the copy and wait for
 * nobody.
 */
@NullMarked
package dev.inlay.kit.snapshot;

import org.jspecify.annotations.NullMarked;
