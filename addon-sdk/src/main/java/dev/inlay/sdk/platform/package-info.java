/**
 * Inlay's API, as an addon uses it. During a call from Inlay the addon shows that call's token; at
 * any other time, one from its own client at the identity provider. Every request has a deadline,
 * and its result arrives on the caller's own context. Blocking code can wait for any of them.
 */
@NullMarked
package dev.inlay.sdk.platform;

import org.jspecify.annotations.NullMarked;
