/**
 * What the platform calls: the registry with schemas, the page service with hooks, and the webhook
 * that asks for search documents. {@link dev.inlay.content.provider.Endpoints} lists every route.
 */
@NullMarked
package dev.inlay.content.provider;

import org.jspecify.annotations.NullMarked;
