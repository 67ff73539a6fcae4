package dev.inlay.registry.callback;

import java.net.URI;

/**
 * JSON to post to an addon.
 *
 * @param timeoutName what sets the deadline, for the message that says it passed
 * @param keptBytes the longest answer that is read
 */
public record Call(URI url, String body, int timeoutMs, String timeoutName, int keptBytes) {}
