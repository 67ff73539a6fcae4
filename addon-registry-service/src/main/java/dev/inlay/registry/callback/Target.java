package dev.inlay.registry.callback;

import dev.inlay.contracts.manifest.Callback;
import java.net.URI;

/** The callback that a step needs, and where it goes. */
public record Target(Callback.Event event, URI url, int timeoutMs) {}
