/**
 * The annotations that make an addon of Quarkus resources. At start they are read into a manifest,
 * which is served at {@code /inlay.yaml}. Every resource method then needs a token from Inlay of
 * the kind that its annotation calls for, unless it is {@link dev.inlay.sdk.Unguarded}.
 */
@NullMarked
package dev.inlay.sdk;

import org.jspecify.annotations.NullMarked;
