package dev.inlay.sdk;

import static dev.inlay.contracts.manifest.Option.Type.LINE;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A setting that each app gives its own value. {@link dev.inlay.sdk.call.Options} reads it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Option {

  String name();

  dev.inlay.contracts.manifest.Option.Type type() default LINE;

  String title() default "";

  String description() default "";

  String category() default "";

  String group() default "";

  /** Written as text whatever the type, such as {@code "10"} or {@code "true"}. Empty for none. */
  String defaultValue() default "";

  /** The least number, or the least length of text. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest number, or the greatest length of text. */
  double max() default Double.POSITIVE_INFINITY;

  /** A regular expression that all of a text must match. */
  String pattern() default "";

  /** For a list. */
  String[] choices() default {};

  /** Whether an empty text is refused. */
  boolean required() default false;

  /** An addon without which the option is hidden. */
  String needs() default "";
}
