/**
 * The gateway's own addresses, under {@code /_inlay/} in every app: signing in by the code flow
 * with PKCE, and signing out. A sign-in that is under way is stored nowhere. Its state is signed
 * together with the browser's key, and its verifier and nonce are derived from that state, so any
 * gateway can finish it, in any number of tabs.
 */
@NullMarked
package dev.inlay.gateway.signin;

import org.jspecify.annotations.NullMarked;
