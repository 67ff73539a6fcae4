/**
 * The public API for apps, zones and pages, and the snapshot that gateways read. A write answers
 * with the revision that it made, which lets the gateway make sure that the next request sees it.
 */
@NullMarked
package dev.inlay.pages.api;

import org.jspecify.annotations.NullMarked;
