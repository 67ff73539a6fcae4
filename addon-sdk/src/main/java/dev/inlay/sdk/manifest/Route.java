package dev.inlay.sdk.manifest;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A resource method and where it answers.
 *
 * @param verb empty if it has no HTTP method
 * @param path relative to the manifest
 */
record Route(Method method, String verb, String path) {
  /** A placeholder with a regular expression, which a manifest doesn't have. */
  private static final Pattern CONSTRAINED =
      Pattern.compile("\\{\\s*([\\w-]+)\\s*(?::(?:[^{}]|\\{[^{}]*})*)?}");

  /** The methods of a resource and of its superclasses, by name. */
  static List<Route> allOf(Class<?> resource, String prefix) {
    String base = prefix + "/" + pathOf(resource.getAnnotation(Path.class));
    return Stream.<Class<?>>iterate(resource, type -> type != null, Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic())
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .map(
            method ->
                new Route(
                    method,
                    verbOf(method),
                    relative(base + "/" + pathOf(method.getAnnotation(Path.class)))))
        .toList();
  }

  static String relative(String path) {
    String plain =
        CONSTRAINED.matcher(path).replaceAll("{$1}").replaceAll("/+", "/").replaceAll("^/|/$", "");
    return plain.isEmpty() || plain.matches("[^/]*:.*|\\{.*") ? "./" + plain : plain;
  }

  private static String pathOf(@Nullable Path path) {
    return path == null ? "" : path.value();
  }

  private static String verbOf(Method method) {
    return Arrays.stream(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(HttpMethod::value)
        .findFirst()
        .orElse("");
  }

  /** Its path, if it takes the method with which Inlay will call it. */
  String pathFor(String expected) {
    if (!verb.equals(expected)) {
      throw new IllegalArgumentException(
          "Inlay calls it with " + expected + ", so it needs @" + expected);
    }
    return path;
  }

  String name() {
    return method.getDeclaringClass().getName() + "." + method.getName();
  }
}
