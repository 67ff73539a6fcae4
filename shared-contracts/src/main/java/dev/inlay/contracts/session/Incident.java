package dev.inlay.contracts.session;

import org.jspecify.annotations.Nullable;

/**
 * A line of the security log.
 *
 * @param time RFC 3339
 * @param kind {@code token}, {@code csrf}, {@code replay}, {@code path}, {@code denied}, {@code
 *     rate}, {@code fingerprint} or {@code sign-in}
 * @param path without its query
 */
public record Incident(
    String time,
    String kind,
    String detail,
    String host,
    String method,
    String path,
    String client,
    @Nullable String user,
    String requestId) {}
