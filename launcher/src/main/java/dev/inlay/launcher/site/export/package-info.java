/**
 * Writes what a server has as a site folder. The files are gathered in a hidden folder and moved
 * into place at the end, so an export that fails leaves the one before it whole.
 */
@NullMarked
package dev.inlay.launcher.site.export;

import org.jspecify.annotations.NullMarked;
