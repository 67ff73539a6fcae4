package dev.inlay.kit.http;

import org.jspecify.annotations.Nullable;

/** Compares entity tags. */
public final class EntityTags {
  private EntityTags() {}

  /** Whether {@code If-None-Match} names a tag, given in quotes. Weak and strong are the same. */
  public static boolean matches(@Nullable String ifNoneMatch, String tag) {
    return ifNoneMatch != null && (ifNoneMatch.contains(tag) || ifNoneMatch.strip().equals("*"));
  }
}
