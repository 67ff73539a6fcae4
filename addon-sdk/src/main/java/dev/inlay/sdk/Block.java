package dev.inlay.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a GET method a block. Its query parameters are the block's params. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Block {

  String name();

  String description() default "";

  /** As for {@link Screen#access}. */
  String[] access() default "public";

  int timeoutMs() default 1_000;

  /** HTML that stands in when it fails. */
  String fallback() default "";

  /** Whether a page is worthless without it. */
  boolean essential() default false;

  /** Whether it is told the addon's session values. */
  boolean session() default false;

  /** A template symbol whose text this block gives. */
  String symbol() default "";

  /** A Comcode tag that this block renders. */
  String tag() default "";
}
