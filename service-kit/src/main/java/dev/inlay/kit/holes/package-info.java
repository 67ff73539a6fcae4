/**
 * How a gateway asks for the holes of many pages at once. A call between two services costs more
 * than the page that it serves, so the pages that arrive in one turn of an event loop share one.
 * Nothing waits for company: a page that comes alone is a batch of one.
 */
@NullMarked
package dev.inlay.kit.holes;

import org.jspecify.annotations.NullMarked;
