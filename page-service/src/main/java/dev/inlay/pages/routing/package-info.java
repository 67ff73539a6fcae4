/**
 * Turns addresses within an app into targets, and targets back into addresses.
 *
 * <p>Matching tries the app's custom routes, most specific first, and then the built-in forms.
 * Linking writes candidates in the same order and takes the first that matches back to its target.
 * The {@code index.php} form comes last and can hold any target, so a generated link is never
 * wrong, whatever shadows what.
 */
@NullMarked
package dev.inlay.pages.routing;

import org.jspecify.annotations.NullMarked;
