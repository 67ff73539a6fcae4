/**
 * Themes and the templates in them. Every template, a theme's or an addon's, runs in one sandboxed
 * Qute engine: it can read the data it is given and nothing else, its output is escaped, and it
 * stops when it has used up its budget. A layout is rendered once, to a plan with slots.
 */
@NullMarked
package dev.inlay.pages.theme;

import org.jspecify.annotations.NullMarked;
