/**
 * The registry over HTTP: its part of the public API, which the gateway passes on, and the snapshot
 * that other services follow. {@code openapi.yaml} describes the public part.
 */
@NullMarked
package dev.inlay.registry.api;

import org.jspecify.annotations.NullMarked;
