/**
 * Addons that are only files. A zip is unpacked in memory, within limits, and its files are kept in
 * the database under a digest of their names and contents. The digest is part of the addon's
 * address, so the same files are the same install and a file's address never changes its meaning.
 */
@NullMarked
package dev.inlay.registry.bundle;

import org.jspecify.annotations.NullMarked;
