package dev.inlay.registry.fetch;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.registry.bundle.Bundle;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A checked manifest, and the address against which its paths resolve.
 *
 * @param bundle the files that came with it, if no service runs the addon
 */
public record Fetched(URI url, Manifest manifest, @Nullable Bundle bundle) {}
