/**
 * Reads and writes rows, for the API, the screens and imports alike. Every read is built by {@link
 * dev.inlay.content.row.Scope}, which is where behaviours narrow it. Every write goes through a
 * {@link dev.inlay.content.row.Batch}, which runs behaviours' hooks and commits the rows together
 * with their events and purges.
 */
@NullMarked
package dev.inlay.content.row;

import org.jspecify.annotations.NullMarked;
