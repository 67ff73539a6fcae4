/**
 * Calls an addon's lifecycle paths. Each call carries a token that the page service signs, goes
 * only to an address on the operator's list, has a deadline and follows no redirect. Nothing here
 * touches the database.
 */
@NullMarked
package dev.inlay.registry.callback;

import org.jspecify.annotations.NullMarked;
