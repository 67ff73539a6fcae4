/**
 * Fills plans. Binding a plan to a request starts every block in it at once, and each answer is
 * bound in turn as it arrives, so a tree grows whose leaves are bytes. A writer walks that tree in
 * document order, sends what is ready, and waits only where it must.
 */
@NullMarked
package dev.inlay.pages.compose;

import org.jspecify.annotations.NullMarked;
