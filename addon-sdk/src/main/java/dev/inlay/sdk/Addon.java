package dev.inlay.sdk;

import jakarta.enterprise.inject.Stereotype;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the addon. Put it on exactly one class: a resource, or a class of its own.
 *
 * <p>Keys that no annotation has, such as {@code schema}, go in the resource {@code
 * inlay.base.yaml}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Stereotype
@Singleton
// Quarkus drops a bean that nothing injects, unless it has a name.
@Named
public @interface Addon {

  String name();

  /** A semantic version. By default, the project's. */
  String version() default "";

  String description() default "";

  String author() default "";

  String organisation() default "";

  /** The range of Inlay's versions that it runs on. */
  String platform() default "";

  Dependency[] requires() default {};

  Dependency[] optional() default {};

  Dependency[] conflicts() default {};

  /** A folder under {@code META-INF/resources} whose files anyone may fetch through the gateway. */
  String assets() default "";

  /** Paths of stylesheets that every screen and block brings, such as {@code /assets/style.css}. */
  String[] stylesheets() default {};

  /** A folder under {@code META-INF/resources} of language packs, such as {@code en.ini}. */
  String languages() default "";

  /** The path of the resources that answer for {@code /api/v1/NAME/}. */
  String api() default "";

  Option[] options() default {};

  Privilege[] privileges() default {};

  HookPoint[] hookPoints() default {};

  SearchType[] searchTypes() default {};

  /** Another addon, and a range of its versions. */
  @Target({})
  @interface Dependency {
    String name();

    String range() default "*";
  }

  /** Something that only some people may do. With no access given, nobody may until an app says. */
  @Target({})
  @interface Privilege {
    String name();

    String description() default "";

    /** As for {@link Screen#access}. */
    String[] access() default {};
  }

  /** A question that this addon asks of others. */
  @Target({})
  @interface HookPoint {
    String name();

    String description() default "";

    int timeoutMs() default 1_000;
  }

  /** A kind of document that this addon sends to search. */
  @Target({})
  @interface SearchType {
    String name();

    String title() default "";
  }
}
