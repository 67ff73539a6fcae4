package dev.inlay.sdk.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.sdk.Param;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Declares a method's parameters as the params of its screen or block. */
final class Params {
  private static final Set<Class<?>> INTEGERS =
      Set.of(int.class, Integer.class, long.class, Long.class, short.class, Short.class);

  private Params() {}

  static void declare(Route route, ObjectNode endpoint) {
    for (Parameter parameter : route.method().getParameters()) {
      String name = nameOf(parameter, route.path());
      // A declared param has one value. One that repeats passes undeclared.
      if (name != null
          && !Collection.class.isAssignableFrom(parameter.getType())
          && !parameter.getType().isArray()) {
        describe(parameter, endpoint.withObjectProperty("params").putObject(name));
      }
    }
  }

  /**
   * Null for what is not a param: a body, a header, or the id and the arguments, which routing
   * fills.
   */
  private static @Nullable String nameOf(Parameter parameter, String path) {
    if (parameter.isAnnotationPresent(QueryParam.class)) {
      return parameter.getAnnotation(QueryParam.class).value();
    }
    if (parameter.isAnnotationPresent(RestQuery.class)) {
      return orOwn(parameter.getAnnotation(RestQuery.class).value(), parameter);
    }
    PathParam standard = parameter.getAnnotation(PathParam.class);
    RestPath brief = parameter.getAnnotation(RestPath.class);
    String name =
        standard != null ? standard.value() : orOwn(brief == null ? "" : brief.value(), parameter);
    return path.contains("{" + name + "}") && !name.equals("id") && !name.equals("args")
        ? name
        : null;
  }

  private static String orOwn(String name, Parameter parameter) {
    return name.isEmpty() ? parameter.getName() : name;
  }

  private static void describe(Parameter parameter, ObjectNode param) {
    Class<?> type = valueType(parameter);
    boolean flag = type == boolean.class || type == Boolean.class;
    boolean integer = INTEGERS.contains(type);
    param.put("type", flag ? "boolean" : integer ? "integer" : type.isEnum() ? "choice" : "string");
    if (type.isEnum()) {
      Nodes.putList(
          param,
          "choices",
          Arrays.stream(type.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .toList());
    }
    DefaultValue fallback = parameter.getAnnotation(DefaultValue.class);
    if (fallback != null) {
      param.set(
          "default",
          flag || integer ? Nodes.literal(fallback.value()) : param.textNode(fallback.value()));
    }
    Param more = parameter.getAnnotation(Param.class);
    if (more != null) {
      Nodes.putText(param, "description", more.description());
      param.put("required", more.required());
    }
  }

  private static Class<?> valueType(Parameter parameter) {
    return parameter.getType() == Optional.class
            && parameter.getParameterizedType()
                instanceof java.lang.reflect.ParameterizedType optional
            && optional.getActualTypeArguments()[0] instanceof Class<?> held
        ? held
        : parameter.getType();
  }
}
