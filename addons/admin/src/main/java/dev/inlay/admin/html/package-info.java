/**
 * A tree of HTML in which text can only be text. Wording stays a key until the tree is written, so
 * screens never handle the visitor's language.
 */
@NullMarked
package dev.inlay.admin.html;

import org.jspecify.annotations.NullMarked;
