package dev.inlay.contracts.manifest;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What blocks and screens have in common: an address that Inlay calls. */
public sealed interface Endpoint permits Block, Screen {
  /** A reference, resolved against the manifest's address by {@link Addresses#resolve}. */
  String path();

  Map<String, Param> params();

  /** The deadline for the whole answer. */
  int timeoutMs();

  /** Null if every request must reach the addon. */
  @Nullable CachePolicy cache();

  /** Whether the call carries the addon's session values. */
  boolean session();
}
