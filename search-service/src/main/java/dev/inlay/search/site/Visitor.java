package dev.inlay.search.site;

import dev.inlay.contracts.access.Member;
import org.jspecify.annotations.Nullable;

/**
 * Who searches, and where.
 *
 * @param member null for a guest
 */
public record Visitor(
    String app, String language, @Nullable Member member, @Nullable String traceparent) {}
