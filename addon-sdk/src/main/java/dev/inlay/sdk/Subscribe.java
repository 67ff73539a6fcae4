package dev.inlay.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a POST method a webhook. Its body is a {@link dev.inlay.contracts.event.CloudEvent}, which
 * has been checked against the token. An event can come twice, and comes again if the method fails.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Subscribe {

  /** What dead letters call the subscription. */
  String name();

  /** Each an event's type, or its start followed by {@code *}. */
  String[] types();

  int timeoutMs() default 5_000;

  /** How often one event is tried before it becomes a dead letter. */
  int attempts() default 10;
}
