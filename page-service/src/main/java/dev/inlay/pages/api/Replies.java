package dev.inlay.pages.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.store.Precondition;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** The responses that the resources share. */
final class Replies {
  private Replies() {}

  /** A document with its name in front, as the API shows it. */
  static ObjectNode named(String name, Object document) {
    return Json.tree(Map.of("name", name)).setAll(Json.tree(document));
  }

  static Response found(String name, Object document) {
    return Response.ok(named(name, document)).header("ETag", Precondition.tagOf(document)).build();
  }

  static Response saved(Store.Written<Boolean> created, String name, Object document) {
    return Response.status(created.value() ? 201 : 200)
        .entity(named(name, document))
        .header("ETag", Precondition.tagOf(document))
        .header(Internal.SITE_REVISION, created.revision())
        .build();
  }

  static Response deleted(Store.Written<Void> written) {
    return Response.noContent().header(Internal.SITE_REVISION, written.revision()).build();
  }

  static void checkSlug(String field, String name) {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new ProblemException(422, new Fault(field, name, Names.SLUG_EXPECTED));
    }
  }

  static void checkLanguage(String language) {
    if (!Names.LANGUAGE.matcher(language).matches()) {
      throw new ProblemException(422, new Fault("language", language, Names.LANGUAGE_EXPECTED));
    }
  }

  static <T> Uni<T> from(io.vertx.core.Future<T> result) {
    return Uni.createFrom().completionStage(result.toCompletionStage());
  }
}
