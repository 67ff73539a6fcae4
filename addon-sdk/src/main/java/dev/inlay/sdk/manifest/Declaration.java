package dev.inlay.sdk.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Hook;
import dev.inlay.sdk.OnLifecycle;
import dev.inlay.sdk.OnRequest;
import dev.inlay.sdk.Screen;
import dev.inlay.sdk.Subscribe;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What an addon's classes declare.
 *
 * @param document the manifest as it is served
 * @param manifest the same, as Inlay will understand it
 * @param stylesheets those that every screen and block brings
 */
public record Declaration(String document, Manifest manifest, List<String> stylesheets) {
  /**
   * Reads the annotations.
   *
   * @param base a manifest to add to
   * @param prefix what stands before every resource's path
   * @throws IllegalArgumentException naming the method or the manifest's field that is wrong
   */
  public static Declaration of(
      Collection<Class<?>> classes, ObjectNode base, String projectVersion, String prefix) {
    List<Class<?>> sorted =
        classes.stream().distinct().sorted(Comparator.comparing(Class::getName)).toList();
    Addon addon = addonAmong(sorted);
    ObjectNode root = base.deepCopy();
    Heading.declare(addon, projectVersion, prefix, root);
    List<Route> routes =
        sorted.stream()
            .filter(type -> type.isAnnotationPresent(Path.class))
            .flatMap(type -> Route.allOf(type, prefix).stream())
            .toList();
    Endpoints endpoints = new Endpoints(root);
    Receivers receivers = new Receivers(root);
    each(routes, Screen.class, endpoints::screen);
    each(routes, Block.class, endpoints::block);
    each(routes, Hook.class, receivers::hook);
    each(routes, OnRequest.class, receivers::listener);
    each(routes, Subscribe.class, receivers::subscription);
    each(routes, OnLifecycle.class, receivers::callback);
    try {
      return new Declaration(
          root.toPrettyString() + "\n", ManifestReader.read(root), List.of(addon.stylesheets()));
    } catch (ProblemException refused) {
      throw new IllegalArgumentException(
          "Inlay would refuse this addon's manifest: " + refused.getMessage(), refused);
    }
  }

  private static Addon addonAmong(List<Class<?>> classes) {
    List<Class<?>> named =
        classes.stream().filter(type -> type.isAnnotationPresent(Addon.class)).toList();
    if (named.size() != 1) {
      throw new IllegalArgumentException(
          "Exactly one class must have @Addon, but "
              + (named.isEmpty() ? "none has" : "these have: " + named));
    }
    return named.get(0).getAnnotation(Addon.class);
  }

  private static <A extends Annotation> void each(
      List<Route> routes, Class<A> kind, BiConsumer<A, Route> declare) {
    for (Route route : routes) {
      A annotation = route.method().getAnnotation(kind);
      try {
        if (annotation != null) {
          declare.accept(annotation, route);
        }
      } catch (IllegalArgumentException wrong) {
        throw new IllegalArgumentException(
            "@" + kind.getSimpleName() + " on " + route.name() + ": " + wrong.getMessage(), wrong);
      }
    }
  }

  /** The options' values where no app is known. */
  public static ObjectNode defaultOptions(Manifest manifest) {
    ObjectNode values = JsonNodeFactory.instance.objectNode();
    manifest
        .options()
        .forEach(
            (name, option) -> {
              JsonNode value = option.defaultValue();
              if (value != null) {
                values.set(
                    name,
                    value.isObject()
                        ? value.valueStream().findFirst().orElse(values.textNode(""))
                        : value);
              }
            });
    return values;
  }
}
