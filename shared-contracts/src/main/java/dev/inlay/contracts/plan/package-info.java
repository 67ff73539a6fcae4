/**
 * How composed pages cross from the page service to the gateway. The body is a series of frames:
 * the page's bytes as they become ready, then, if the page can be shared, its plan. The gateway
 * keeps the plan, and from then on asks only for its holes.
 */
@NullMarked
package dev.inlay.contracts.plan;

import org.jspecify.annotations.NullMarked;
