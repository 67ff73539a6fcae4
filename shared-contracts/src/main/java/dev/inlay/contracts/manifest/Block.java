package dev.inlay.contracts.manifest;

import dev.inlay.contracts.access.Access;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page that an addon renders.
 *
 * @param fallback HTML that stands in when it fails, unless the tag that placed it has its own
 * @param essential whether a page is worthless without it
 */
public record Block(
    String path,
    @Nullable String description,
    Map<String, Param> params,
    int timeoutMs,
    @Nullable String fallback,
    boolean essential,
    @Nullable CachePolicy cache,
    boolean session,
    Access access)
    implements Endpoint {
  public static final int DEFAULT_TIMEOUT_MS = 1_000;
}
