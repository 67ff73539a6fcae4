/**
 * Asks every addon that implements a hook point, all at once and under one deadline, and merges the
 * answers in an order that doesn't depend on who answered first. Nothing is cached here: a block
 * that shows the result is cached by its own policy.
 */
@NullMarked
package dev.inlay.pages.hooks;

import org.jspecify.annotations.NullMarked;
