package dev.inlay.contracts.wire;

import org.jspecify.annotations.Nullable;

/**
 * A write that the API took.
 *
 * @param time RFC 3339
 * @param addon set if an addon made the call as itself
 * @param path without its query
 */
public record AuditLine(
    String time,
    @Nullable String user,
    @Nullable String userName,
    @Nullable String addon,
    String method,
    String path,
    int status,
    String client,
    String requestId) {
  /** On the page service: POST one of these, and get a number. */
  public static final String PATH = "/internal/v1/audit";
}
