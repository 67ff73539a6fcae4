/**
 * For services that own a part of the public API. The gateway has verified the bearer token and
 * passes the member on in headers. Here every method under {@code /api} is for administrators
 * unless it says otherwise, and every failure becomes a problem document.
 */
@NullMarked
package dev.inlay.kit.api;

import org.jspecify.annotations.NullMarked;
