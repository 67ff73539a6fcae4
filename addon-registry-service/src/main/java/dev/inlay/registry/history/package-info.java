/**
 * Who changed what. An entry is written in the transaction of its change, is never altered, and
 * outlives the addon.
 */
@NullMarked
package dev.inlay.registry.history;

import org.jspecify.annotations.NullMarked;
