/**
 * Compiles HTML and Markdown to plans.
 *
 * <p>Markup is spliced, never rebuilt: a scanner finds the few tags and attributes that mean
 * something to Inlay, and everything between them stays the author's bytes. A tree-building parser
 * would move a block out of a table, repair what browsers would repair anyway, and cost a live
 * fragment far more than its call. Entities, Markdown and sanitising are left to libraries.
 */
@NullMarked
package dev.inlay.pages.markup;

import org.jspecify.annotations.NullMarked;
