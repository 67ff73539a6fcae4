/**
 * The HTTP plumbing. Each request is paused, and handed to a worker as a {@link
 * dev.inlay.content.http.Call} once its token has been verified. Its body is read only when the
 * worker asks for it, so after access has been checked. A worker returns a {@link
 * dev.inlay.content.http.Reply}.
 */
@NullMarked
package dev.inlay.content.http;

import org.jspecify.annotations.NullMarked;
