package dev.inlay.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a resource method a screen. Its path may hold {@code {id}} and {@code {args}}. Two methods
 * with one path and the same annotation, such as a GET and a POST, are one screen.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Screen {

  /** A module's address alone leads to {@code browse}. */
  String name() default "browse";

  /** {@code "public"}, {@code "member"}, or the names of groups. */
  String[] access();

  /** By default, the addon's name. */
  String module() default "";

  String zone() default "site";

  /** Its name in menus, if it belongs in them. */
  String entry() default "";

  int timeoutMs() default 10_000;

  /** Whether it is told the addon's session values. */
  boolean session() default false;
}
