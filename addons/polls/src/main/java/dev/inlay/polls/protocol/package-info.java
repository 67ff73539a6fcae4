/**
 * The addon's side of Inlay's protocol, with no code of Inlay's. Every resource needs Inlay's token
 * and answers with a {@link dev.inlay.polls.protocol.View}. The manifest, the assets and the
 * templates are static files under {@code META-INF/resources}, and need no token.
 */
@NullMarked
package dev.inlay.polls.protocol;

import org.jspecify.annotations.NullMarked;
