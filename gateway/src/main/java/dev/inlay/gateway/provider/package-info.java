/**
 * Speaks OpenID Connect to the identity provider, as a confidential client.
 *
 * <p>Bearer tokens are left to quarkus-oidc. Its code flow is not used, because that keeps a
 * session of its own in cookies, and Inlay needs one session for each app that it can rotate, list
 * and end.
 */
@NullMarked
package dev.inlay.gateway.provider;

import org.jspecify.annotations.NullMarked;
