/**
 * Text in the visitor's language. A pack is an {@code .ini} file of one language; Inlay, addons and
 * apps each have their own. A lookup goes through the packs in order, an app's before the one that
 * it overrides, and from the wanted language down to English. Strings are plain text.
 */
@NullMarked
package dev.inlay.pages.language;

import org.jspecify.annotations.NullMarked;
