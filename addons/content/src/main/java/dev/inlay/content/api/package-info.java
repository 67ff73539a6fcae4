/** The REST API, which the gateway serves at {@code /api/v1/content}, and its description. */
@NullMarked
package dev.inlay.content.api;

import org.jspecify.annotations.NullMarked;
