/**
 * The page service's tables. Each write stamps its rows with the site's next revision, and a
 * deleted page leaves its row behind without a source, so a replica reads only the pages that
 * changed since its snapshot. Apps and zones are few, and are read whole.
 */
@NullMarked
package dev.inlay.pages.store;

import org.jspecify.annotations.NullMarked;
