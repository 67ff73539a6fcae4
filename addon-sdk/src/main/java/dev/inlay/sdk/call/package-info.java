/**
 * What a resource injects to read the call in hand and to add to its answer. Each is a singleton
 * over the request's {@link dev.inlay.sdk.call.Call}, which the guard fills from the verified
 * token. Nothing here waits: changes become headers when the answer is sent.
 */
@NullMarked
package dev.inlay.sdk.call;

import org.jspecify.annotations.NullMarked;
