/**
 * A plan is rendered output that has not been flattened: finished bytes, and holes for what isn't
 * known yet. Stored pages, panels, layouts and addons' fragments all compile to plans, once, and
 * composing a page only walks them.
 */
@NullMarked
package dev.inlay.pages.plan;

import org.jspecify.annotations.NullMarked;
