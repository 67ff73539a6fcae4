/**
 * The addon's side of the protocol. A guard verifies each call's token, holds it to the kind that
 * the method takes, and fills the request's call from it. A webhook's body is checked against its
 * token as it is read. On the way out, what the method asked for becomes headers. The manifest and
 * the static files under {@code META-INF/resources} need no token.
 *
 * <p>Filters are public because, in tests and in dev mode, Quarkus calls them from the addon's own
 * class loader.
 */
@NullMarked
package dev.inlay.sdk.server;

import org.jspecify.annotations.NullMarked;
