/**
 * Tests an addon with no platform. {@link dev.inlay.sdk.testing.FakeInlay} is a small server with a
 * key of its own: it calls the addon over HTTP as the manifest says Inlay would, and keeps what the
 * addon sends to the API. The addon runs unchanged, with its guard on. Templates are not rendered.
 */
@NullMarked
package dev.inlay.sdk.testing;

import org.jspecify.annotations.NullMarked;
