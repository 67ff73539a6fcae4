package dev.inlay.search.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.service.Problems;
import dev.inlay.kit.service.Routes;
import dev.inlay.search.document.Document;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.kafka.KafkaLog;
import dev.inlay.search.kafka.Refusals;
import dev.inlay.search.log.Refusal;
import dev.inlay.search.site.Blocking;
import dev.inlay.search.site.Installed;
import dev.inlay.search.site.SearchSettings;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Takes documents from addons. A 202 means that they are in the log. */
@Singleton
final class DocumentRoutes {
  private static final String PATH = QueryRoutes.ROOT + "/documents";
  private static final int MAX_BULK = 1_000;

  private record Refused(int index, List<Fault> errors) {}

  private record Receipt(int accepted, List<Refused> refused) {}

  private final Installed installed;
  private final KafkaLog log;
  private final Refusals refusals;
  private final long maxBody;
  private final Blocking workers = new Blocking("search-intake", 2);

  DocumentRoutes(Installed installed, KafkaLog log, Refusals refusals, SearchSettings settings) {
    this.installed = installed;
    this.log = log;
    this.refusals = refusals;
    this.maxBody = settings.maxBody().asLongValue();
  }

  void install(@Observes Router router) {
    // Ahead of the body, so that a stranger's is never held in memory.
    router.route(PATH + "*").handler(DocumentRoutes::requireAddon);
    router
        .post(PATH)
        .handler(
            Routes.handle(
                maxBody, "inlay.search.max-body", (call, body) -> take(call, () -> parse(body))));
    router
        .delete(PATH + "/:type/:id")
        .handler(Routes.handle(QueryRoutes.SMALL_BODY, "a deletion has none", this::delete));
  }

  private static void requireAddon(RoutingContext call) {
    String addon = call.request().getHeader(Internal.ADDON);
    if (addon != null && !addon.equals(SearchRules.PLATFORM)) {
      call.next();
    } else if (addon == null && Member.read(call.request()::getHeader) == null) {
      Problems.send(call.response(), Problem.of(401, "This call needs an addon's bearer token."));
    } else {
      Problems.send(
          call.response(),
          Problem.of(403, "Documents are sent by addons, each with its own token."));
    }
  }

  private static JsonNode parse(Buffer body) {
    try {
      return Documents.parseJson(TextDecoder.decode(body.getBytes()));
    } catch (ProblemException broken) {
      throw new ProblemException(Problem.of(400, broken.problem().errors()));
    }
  }

  private Future<Void> delete(RoutingContext call, Buffer unused) {
    Query query = Query.parse(call.request().query());
    String version = query.first("version");
    ObjectNode document =
        Json.tree(
                Map.of("type", call.pathParam("type"), "id", call.pathParam("id"), "deleted", true))
            .put("addon", query.first("addon"))
            .put("version", version);
    if (version != null && version.matches("[0-9]{1,19}")) {
      document.put("version", new java.math.BigInteger(version));
    }
    return take(call, () -> document);
  }

  private Future<Void> take(RoutingContext call, Supplier<JsonNode> body) {
    String sender = call.request().getHeader(Internal.ADDON);
    return installed
        .reader(Internal.revision(call.request().getHeader(Internal.ADDONS_REVISION)))
        .compose(reader -> workers.run(() -> admit(reader, sender, Field.root(body.get()))))
        .compose(
            receipt -> {
              call.response().setStatusCode(202);
              return Routes.json(call, receipt);
            });
  }

  private Receipt admit(DocumentReader reader, String sender, Field body) {
    Field bulk = body.get("documents");
    if (!bulk.isPresent()) {
      log.append(List.of(reader.read(sender, body.node())));
      return new Receipt(1, List.of());
    }
    body.allowing("documents");
    if (!bulk.node().isArray() || bulk.node().size() > MAX_BULK) {
      bulk.fault("a list of at most " + MAX_BULK + " documents");
    }
    body.check();
    List<Document> documents = new ArrayList<>();
    List<Refused> refused = new ArrayList<>();
    List<Refusal> setAside = new ArrayList<>();
    for (int i = 0; i < bulk.node().size(); i++) {
      JsonNode document = bulk.node().get(i);
      try {
        documents.add(reader.read(sender, document));
      } catch (ProblemException bad) {
        refused.add(new Refused(i, bad.problem().errors()));
        setAside.add(
            Refusal.now("/addons/" + sender, Refusal.nameOf(document), bad.problem().detail()));
      }
    }
    log.append(documents);
    refusals.addAll(setAside);
    return new Receipt(documents.size(), refused);
  }
}
