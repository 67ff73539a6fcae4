/** The state of the search index, rebuilding it, and the documents that it has set aside. */
@NullMarked
package dev.inlay.admin.search;

import org.jspecify.annotations.NullMarked;
