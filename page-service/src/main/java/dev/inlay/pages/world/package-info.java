/**
 * Joins the three snapshots (the site, the addons and the files) into a view of one app. A request
 * takes a view once and keeps it, so it never sees half of a change.
 */
@NullMarked
package dev.inlay.pages.world;

import org.jspecify.annotations.NullMarked;
