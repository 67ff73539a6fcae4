/** The app's sitemap as something to choose from, for menus and for links in pages. */
@NullMarked
package dev.inlay.admin.sitemap;

import org.jspecify.annotations.NullMarked;
