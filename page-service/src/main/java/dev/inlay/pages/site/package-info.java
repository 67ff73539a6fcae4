/**
 * Apps, zones and stored pages, as immutable values. A {@link dev.inlay.pages.site.Site} is the
 * whole of them at one revision, with every page already compiled, so serving a page reads no
 * database.
 */
@NullMarked
package dev.inlay.pages.site;

import org.jspecify.annotations.NullMarked;
