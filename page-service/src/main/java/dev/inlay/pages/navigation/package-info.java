/**
 * An app as one visitor can find their way through it: menus, breadcrumbs and the sitemap. Each is
 * worked out from the app's view for a {@link dev.inlay.pages.navigation.Viewer}, who is asked
 * about every link by the same rules that guard its page, so nothing is listed that can't be
 * opened.
 */
@NullMarked
package dev.inlay.pages.navigation;

import org.jspecify.annotations.NullMarked;
