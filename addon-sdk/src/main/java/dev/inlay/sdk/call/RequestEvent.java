package dev.inlay.sdk.call;

import dev.inlay.contracts.manifest.Listener;
import org.jspecify.annotations.Nullable;

/**
 * One moment in a visitor's request.
 *
 * @param page its page-link, once routing has found one
 * @param status of the answer, in the events that follow it
 */
public record RequestEvent(
    Listener.Event event,
    String method,
    String host,
    String path,
    @Nullable String query,
    @Nullable String page,
    @Nullable String screen,
    @Nullable String id,
    @Nullable Integer status,
    @Nullable String detail) {}
