/**
 * Derives migrations. Each database records the {@link dev.inlay.content.migration.Table}s that it
 * holds, and changes that record in the transaction that changes them. {@link
 * dev.inlay.content.migration.Planner} compares the record with what the schemas want, so applying
 * a schema twice does nothing, and a migration that was cut off is finished by the next.
 */
@NullMarked
package dev.inlay.content.migration;

import org.jspecify.annotations.NullMarked;
