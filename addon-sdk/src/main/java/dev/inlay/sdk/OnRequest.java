package dev.inlay.sdk;

import dev.inlay.contracts.manifest.Listener;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a POST method hear of moments in visitors' requests. Its body is a {@link
 * dev.inlay.sdk.call.RequestEvent}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnRequest {

  Listener.Event[] value();

  /** By default, each app in which the addon is on. */
  String[] apps() default {};

  /** Such as {@code site:polls}. By default, all of an app. */
  String module() default "";

  /** One screen of that module. */
  String screen() default "";

  /** Lower is called first. */
  int order() default 0;

  int timeoutMs() default 500;
}
