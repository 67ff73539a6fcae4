/**
 * Keeps the schemas. The default database holds each addon's declaration and a revision. Every
 * replica builds a {@link dev.inlay.content.catalog.Catalog} from them, and compares the revision
 * at each call, so none serves a schema that has been replaced. {@link
 * dev.inlay.content.catalog.Installer} changes them, in the transaction of their migration.
 */
@NullMarked
package dev.inlay.content.catalog;

import org.jspecify.annotations.NullMarked;
