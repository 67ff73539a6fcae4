package dev.inlay.search.site;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.service.Futures;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.kit.service.ServiceClient;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.snapshot.Replica;
import dev.inlay.kit.snapshot.Replicas;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** What the page service knows for search: rules, addresses, and addons' own results. */
@Singleton
@io.quarkus.runtime.Startup
public final class PageService {
  private static final QuietLog LOG = new QuietLog(PageService.class);
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int MAX_ADDRESSES = 20_000;

  /** The hook's merged answers, and the addons that gave none. */
  public record Live(List<JsonNode> items, List<String> missing) {
    public static final Live NONE = new Live(List.of(), List.of());
  }

  private record AddressKey(long revision, String app, String language, String link) {}

  private final ServiceClient pages;
  private final Replica<SearchRules> rules;
  private final Duration liveTimeout;
  private final AtomicLong siteDemanded = new AtomicLong();
  private final AtomicLong addonsDemanded = new AtomicLong();
  private final Cache<AddressKey, String> addresses =
      Caffeine.newBuilder().maximumSize(MAX_ADDRESSES).build();

  PageService(
      Vertx vertx,
      ServiceSecret secret,
      Replicas replicas,
      Config config,
      SearchSettings settings) {
    this.pages =
        new ServiceClient(vertx, config.getValue("inlay.page-service.url", URI.class), secret);
    this.liveTimeout = settings.liveTimeout();
    this.rules = replicas.poll("rules of search", Duration.ofMillis(500), this::read);
  }

  private Future<SearchRules> read(@Nullable SearchRules known) {
    MultiMap headers =
        HttpHeaders.headers()
            .add(Internal.SITE_REVISION, String.valueOf(siteDemanded.getAndSet(0)))
            .add(Internal.ADDONS_REVISION, String.valueOf(addonsDemanded.getAndSet(0)));
    String target =
        SearchRules.PATH
            + (known == null ? "" : "?" + Internal.KNOWN_REVISION + "=" + known.revision());
    return pages
        .send(HttpMethod.GET, target, headers, null, DEADLINE)
        .map(
            answer ->
                answer.status() == 304
                    ? requireNonNull(known)
                    : Json.read(bodyOf(answer), SearchRules.class));
  }

  private static String bodyOf(ServiceClient.Response answer) {
    if (answer.status() != 200) {
      throw new IllegalStateException("The page service answered " + answer.status());
    }
    return answer.body().toString();
  }

  public boolean hasRules() {
    return rules.current() != null;
  }

  /** The rules, with every write that a gateway knows of. Older ones could show too much. */
  public Future<SearchRules> rulesAt(long site, long addons) {
    if (site + addons <= rules.revision()) {
      return Future.succeededFuture(requireNonNull(rules.current()));
    }
    siteDemanded.accumulateAndGet(site, Math::max);
    addonsDemanded.accumulateAndGet(addons, Math::max);
    return latestRules();
  }

  /** The rules as the page service has them now. */
  public Future<SearchRules> latestRules() {
    return Futures.here(rules.refresh())
        .map(done -> requireNonNull(rules.current()))
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503, "Search can't read the site's permissions. Try again shortly.")));
  }

  /** The addresses of page-links, by link. */
  public Future<Map<String, String>> addresses(
      long revision, Visitor visitor, Collection<String> links) {
    Function<String, AddressKey> keyOf =
        link -> new AddressKey(revision, visitor.app(), visitor.language(), link);
    Map<String, String> known = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (String link : links) {
      String address = addresses.getIfPresent(keyOf.apply(link));
      if (address == null) {
        unknown.add(link);
      } else {
        known.put(link, address);
      }
    }
    if (unknown.isEmpty()) {
      return Future.succeededFuture(known);
    }
    return pages
        .post(
            SearchRules.LINKS,
            new SearchRules.Links(visitor.app(), visitor.language(), unknown),
            String[].class,
            DEADLINE)
        .map(
            found -> {
              for (int i = 0; i < found.length; i++) {
                known.put(unknown.get(i), found[i]);
                addresses.put(keyOf.apply(unknown.get(i)), found[i]);
              }
              return known;
            });
  }

  /** Asks the addons that keep their own index. It never fails: they are then all missing. */
  public Future<Live> askLive(Visitor visitor, List<String> sources, String text, int limit) {
    MultiMap headers = HttpHeaders.headers().add("content-type", "application/json");
    if (visitor.member() != null) {
      visitor.member().write(headers::add);
    }
    if (visitor.traceparent() != null) {
      headers.add(InlayHeaders.TRACEPARENT, visitor.traceparent());
    }
    String target =
        "/api/v1/hooks/search"
            + Query.EMPTY.with("app", visitor.app()).with("language", visitor.language()).suffix();
    return pages
        .send(
            HttpMethod.POST,
            target,
            headers,
            Buffer.buffer(Json.write(Map.of("q", text, "limit", limit))),
            liveTimeout)
        .map(answer -> Json.read(bodyOf(answer), Live.class))
        .otherwise(
            failure -> {
              LOG.warn(
                  "The search hook failed: " + failure.getMessage(),
                  String.valueOf(visitor.traceparent()));
              return new Live(List.of(), sources);
            });
  }

  /** Has every stored page sent again. */
  public Future<Long> refill() {
    return pages.post(SearchRules.REFILL, Map.of(), Long.class, DEADLINE);
  }
}
