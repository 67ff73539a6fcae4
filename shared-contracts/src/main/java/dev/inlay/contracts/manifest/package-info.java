/**
 * What an addon declares about itself. The records hold a manifest that has been checked, with
 * every default filled in, so whoever uses one checks nothing again. {@code manifest.schema.json}
 * describes the same document for editors and other tools.
 */
@NullMarked
package dev.inlay.contracts.manifest;

import org.jspecify.annotations.NullMarked;
