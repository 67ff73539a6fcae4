package dev.inlay.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a POST method answer a hook point, with a {@link dev.inlay.sdk.answer.HookItems}. Its body
 * is the question.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Hook {

  /** One of Inlay's, such as {@code statistics}, or another addon's as {@code addon:point}. */
  String value();

  /** Lower comes first among the answers. */
  int order() default 0;
}
