package dev.inlay.pages.hooks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Hook;
import dev.inlay.contracts.manifest.HookPoint;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.addon.Encodings;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.language.Rewordings;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Asks a hook point's implementations. */
@Singleton
public final class Hooks {
  private static final QuietLog LOG = new QuietLog(Hooks.class);
  private static final int MAX_ITEMS = 50_000;
  private static final int MAX_REWORDED = 100;

  /**
   * All the answers.
   *
   * @param missing the addons that failed, or were too late
   */
  public record Merged(List<ObjectNode> items, List<String> missing) {}

  private final Credentials credentials;
  private final Workers workers;
  private final Rewordings rewordings;
  private final long limit;

  Hooks(Credentials credentials, Workers workers, Rewordings rewordings, Limits limits) {
    this.rewordings = rewordings;
    this.credentials = credentials;
    this.workers = workers;
    this.limit = limits.fragment().asLongValue();
  }

  /** Asks on a visitor's behalf. It never fails. */
  public Future<Merged> ask(
      AppView app,
      @Nullable Member member,
      String language,
      String point,
      ObjectNode question,
      String traceparent) {
    List<Addon> implementers =
        app.addons().all().values().stream()
            .filter(addon -> addon.manifest().hooks().containsKey(point))
            .sorted(Comparator.comparingInt(addon -> hookOf(addon, point).order()))
            .toList();
    HookPoint declared = declared(app, point);
    int timeoutMs = declared == null ? HookPoint.DEFAULT_TIMEOUT_MS : declared.timeoutMs();
    Facts facts = Facts.of(app.name(), language, member, null, null);
    Links links = new Links(app, member, language);
    List<Future<List<ObjectNode>>> answers = new ArrayList<>();
    for (Addon addon : implementers) {
      URI address = addon.resolve(hookOf(addon, point).path());
      answers.add(
          credentials
              .send(
                  addon,
                  facts.withPrivileges(app.permissions().privileges(member, addon)),
                  app.options(addon, language),
                  traceparent,
                  Call.post(address, timeoutMs, question),
                  new Cancellation())
              .compose(answer -> workers.run(() -> read(addon, (Answer.Whole) answer, links)))
              .compose(
                  items -> rewordings.of(app, addon, language).map(words -> reword(items, words)))
              .onFailure(
                  failure ->
                      LOG.warn(
                          "The hook "
                              + point
                              + " of the addon "
                              + addon.name()
                              + " failed: "
                              + failure.getMessage(),
                          traceparent)));
    }
    return Future.join(answers)
        .transform(either -> Future.succeededFuture(merge(implementers, answers)));
  }

  /**
   * The declaration of an addon's own point; null for a built-in point, or one that nobody defines.
   */
  static @Nullable HookPoint declared(AppView app, String point) {
    int colon = point.indexOf(':');
    Addon owner = colon < 0 ? null : app.addon(point.substring(0, colon));
    return owner == null ? null : owner.manifest().hookPoints().get(point.substring(colon + 1));
  }

  private static Hook hookOf(Addon addon, String point) {
    return requireNonNull(addon.manifest().hooks().get(point));
  }

  private List<ObjectNode> read(Addon addon, Answer.Whole answer, Links links) {
    if (answer.status() == 204) {
      return List.of();
    }
    if (answer.status() != 200) {
      throw new AddonFailure(AddonFailure.Kind.BAD_ANSWER, "it answered " + answer.status());
    }
    JsonNode items =
        Documents.parseJson(TextDecoder.decode(Encodings.decode(answer, limit))).path("items");
    if (!items.isArray()
        || items.size() > MAX_ITEMS
        || !items.valueStream().allMatch(JsonNode::isObject)) {
      throw new AddonFailure(
          AddonFailure.Kind.BAD_ANSWER,
          "its answer lacks 'items', a list of at most " + MAX_ITEMS + " objects");
    }
    return items
        .valueStream()
        .map(item -> ((ObjectNode) item).put("addon", addon.name()))
        .filter(links::complete)
        .toList();
  }

  /** A long list is of content, which no pack holds. */
  private static List<ObjectNode> reword(List<ObjectNode> items, UnaryOperator<String> words) {
    for (ObjectNode item : items.size() > MAX_REWORDED ? List.<ObjectNode>of() : items) {
      for (String field : List.of("title", "label")) {
        if (item.path(field).isTextual()) {
          item.put(field, words.apply(item.get(field).asText()));
        }
      }
    }
    return items;
  }

  private static Merged merge(List<Addon> implementers, List<Future<List<ObjectNode>>> answers) {
    List<ObjectNode> items = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).succeeded()) {
        items.addAll(answers.get(i).result());
      } else {
        missing.add(implementers.get(i).name());
      }
    }
    return new Merged(items, missing);
  }

  /** Turns items' page-links into addresses for one visitor. */
  private record Links(AppView app, @Nullable Member member, String language) {
    /** False if the visitor may not follow the item's link. */
    boolean complete(ObjectNode item) {
      if (!item.path("link").isTextual()) {
        return true;
      }
      PageLink link =
          PageLink.parse(item.get("link").asText().replaceFirst("^" + PageLink.SCHEME, ""));
      Target target =
          app.routes()
              .resolve(link, Target.of(Catalog.ROOT_ZONE, app.defaultPage(Catalog.ROOT_ZONE)));
      item.put("url", app.routes().link(target, language) + link.anchor());
      return app.permissions().permits(member, target);
    }
  }
}
