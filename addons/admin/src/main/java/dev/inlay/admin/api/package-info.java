/**
 * Inlay's public API, called with the token that this addon was called with. The gateway counts
 * that token as the member it names, so the API alone decides who may do what.
 */
@NullMarked
package dev.inlay.admin.api;

import org.jspecify.annotations.NullMarked;
