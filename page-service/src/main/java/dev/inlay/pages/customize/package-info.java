/**
 * The API by which a site changes its look and its wording: themes, overrides of addons' templates
 * and stylesheets, an app's media, and language strings. All of these are files, named as they are
 * in a site folder. Each is checked before it is stored, and an override remembers the original
 * that it was made from, which is how a change to that original shows.
 */
@NullMarked
package dev.inlay.pages.customize;

import org.jspecify.annotations.NullMarked;
