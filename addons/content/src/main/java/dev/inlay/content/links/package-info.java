/** Finds the links in {@code urlpath} columns that lead nowhere, by asking the gateway for each. */
@NullMarked
package dev.inlay.content.links;

import org.jspecify.annotations.NullMarked;
