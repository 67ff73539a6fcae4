package dev.inlay.kit.holes;

import io.vertx.core.buffer.Buffer;

/**
 * One page of a batch.
 *
 * @param recipe its plan's; pages of one plan have the very same buffer, which is sent once
 */
public record Order(Buffer recipe, VisitFacts visit) {}
