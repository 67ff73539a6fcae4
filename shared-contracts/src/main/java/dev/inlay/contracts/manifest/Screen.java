package dev.inlay.contracts.manifest;

import dev.inlay.contracts.access.Access;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One view or action of a module.
 *
 * @param path may hold {@code {id}}, {@code {args}}, and the name of any declared parameter
 * @param methods in upper case; GET brings HEAD with it
 * @param entry its name in menus, if it belongs in them
 */
public record Screen(
    String path,
    List<String> methods,
    Access access,
    @Nullable String entry,
    Map<String, Param> params,
    int timeoutMs,
    @Nullable CachePolicy cache,
    boolean session)
    implements Endpoint {
  public static final int DEFAULT_TIMEOUT_MS = 10_000;
}
