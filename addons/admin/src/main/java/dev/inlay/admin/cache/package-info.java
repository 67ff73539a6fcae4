/** Purging caches, and seeing how a page was made. */
@NullMarked
package dev.inlay.admin.cache;

import org.jspecify.annotations.NullMarked;
