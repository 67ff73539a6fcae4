/**
 * Overrides of what addons ship: layouts, templates and stylesheets by theme, and strings by app.
 */
@NullMarked
package dev.inlay.admin.themes;

import org.jspecify.annotations.NullMarked;
