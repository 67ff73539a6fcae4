/**
 * The menu editor. An item is known only by its position, so each link and form carries the tag of
 * the menu that it was drawn from, and a change to a menu that has moved on is refused.
 */
@NullMarked
package dev.inlay.admin.menus;

import org.jspecify.annotations.NullMarked;
