package dev.inlay.sdk;

import dev.inlay.contracts.manifest.Vary;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets Inlay share the answers of a screen or a block. The call is then told only the app and what
 * it varies on.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Cached {

  /** Seconds for which an answer is fresh. */
  int ttl();

  /** Further seconds for which it may stand in for a fresh one. */
  int stale() default 0;

  Vary[] vary() default {};
}
