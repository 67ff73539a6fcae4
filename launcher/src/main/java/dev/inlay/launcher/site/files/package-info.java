/**
 * A site as files; docs/site-files.md gives the layout. {@link
 * dev.inlay.launcher.site.files.SiteReader} reads a whole folder and names every file that it
 * can't. It checks only the shape of the folder: the services decide what is valid, and each
 * document remembers the file and line of its fields, so that their refusals can be named in the
 * same way.
 */
@NullMarked
package dev.inlay.launcher.site.files;

import org.jspecify.annotations.NullMarked;
