/**
 * The one table of symbols, which Qute and Comcode both call.
 *
 * <p>Markup is rendered in a {@link dev.inlay.pages.symbol.Scope}, which is the only way to learn
 * anything about the visitor and notes each thing that was asked. So a result knows what it depends
 * on, and is cached by just that. The member's name need not be asked at all: it becomes a hole.
 */
@NullMarked
package dev.inlay.pages.symbol;

import org.jspecify.annotations.NullMarked;
