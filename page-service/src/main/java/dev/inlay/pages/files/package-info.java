/**
 * The files of a site: apps' media, themes, and extra asset folders. They are indexed, and a
 * request can only name an entry of the index, so no address leads outside a root however it is
 * spelled. The index is rebuilt on a timer; a file is hashed again only when its size or time has
 * changed.
 *
 * <p>Files can also be saved through the API. Those are in the database, each replica holds a copy,
 * and they hide the folder's files of the same name.
 */
@NullMarked
package dev.inlay.pages.files;

import org.jspecify.annotations.NullMarked;
