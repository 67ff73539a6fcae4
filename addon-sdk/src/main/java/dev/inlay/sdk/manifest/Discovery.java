package dev.inlay.sdk.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.ProblemException;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ApplicationPath;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;

/** Finds the annotated classes. Every resource is a bean, so no class path is scanned. */
final class Discovery {
  private static final String BASE = "inlay.base.yaml";

  @Produces
  @Singleton
  Declaration declaration(BeanManager beans, Config config) throws IOException {
    List<Class<?>> classes =
        beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
            .<Class<?>>map(Bean::getBeanClass)
            .toList();
    String prefix =
        classes.stream()
            .map(type -> type.getAnnotation(ApplicationPath.class))
            .filter(Objects::nonNull)
            .map(ApplicationPath::value)
            .findFirst()
            .or(() -> config.getOptionalValue("quarkus.rest.path", String.class))
            .orElse("");
    return Declaration.of(
        classes,
        base(),
        config.getOptionalValue("quarkus.application.version", String.class).orElse(""),
        prefix);
  }

  private static ObjectNode base() throws IOException {
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(BASE)) {
      JsonNode document = Documents.parse(in == null ? new byte[0] : in.readAllBytes());
      return document.isNull()
          ? JsonNodeFactory.instance.objectNode()
          : (ObjectNode) Field.root(document).node();
    } catch (ProblemException wrong) {
      throw new IllegalArgumentException(BASE + ": " + wrong.getMessage(), wrong);
    }
  }
}
