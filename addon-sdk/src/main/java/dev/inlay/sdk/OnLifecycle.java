package dev.inlay.sdk;

import dev.inlay.contracts.manifest.Callback;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a POST method a lifecycle callback. Its body is a {@link Callback}, taken from the token.
 * If it fails, the change is refused. An upgrade that has no method of its own goes to the one for
 * an install.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnLifecycle {

  Callback.Event[] value();

  /** The addon's callbacks share the longest of these. */
  int timeoutMs() default 10_000;
}
