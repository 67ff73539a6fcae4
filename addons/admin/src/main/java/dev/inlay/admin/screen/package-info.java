/**
 * What every screen is made of: a function from a {@link dev.inlay.admin.screen.Visit} to a {@link
 * dev.inlay.admin.screen.Reply}. Screens keep nothing between requests; whatever a next step needs
 * travels in its link or its form.
 */
@NullMarked
package dev.inlay.admin.screen;

import org.jspecify.annotations.NullMarked;
