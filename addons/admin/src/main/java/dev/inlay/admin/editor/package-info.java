/**
 * The editor of pages, panels and translations. It is one form, and each of its buttons posts all
 * of it, so everything works without script. The script presses the same buttons in the background
 * and swaps in the parts that changed.
 *
 * <p>The form carries the tag of the version that editing began from, and publishing requires that
 * version. If someone else got there first, the editor sees the difference and decides.
 */
@NullMarked
package dev.inlay.admin.editor;

import org.jspecify.annotations.NullMarked;
