package dev.inlay.sdk.shop;

import static dev.inlay.contracts.manifest.Option.Type.INTEGER;

import dev.inlay.contracts.event.CloudEvent;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Cached;
import dev.inlay.sdk.Hook;
import dev.inlay.sdk.OnLifecycle;
import dev.inlay.sdk.OnRequest;
import dev.inlay.sdk.Option;
import dev.inlay.sdk.Screen;
import dev.inlay.sdk.Subscribe;
import dev.inlay.sdk.Unguarded;
import dev.inlay.sdk.answer.HookItems;
import dev.inlay.sdk.answer.Redirect;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.call.Flash;
import dev.inlay.sdk.call.Options;
import dev.inlay.sdk.call.Page;
import dev.inlay.sdk.call.RequestEvent;
import dev.inlay.sdk.call.Session;
import dev.inlay.sdk.call.Strings;
import dev.inlay.sdk.call.Visitor;
import dev.inlay.sdk.platform.Events;
import dev.inlay.sdk.platform.Hooks;
import dev.inlay.sdk.platform.ItemCache;
import dev.inlay.sdk.platform.SearchDocument;
import dev.inlay.sdk.platform.SearchIndex;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.MDC;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** An addon that uses every part of the SDK. */
@Addon(
    name = "shop",
    languages = "languages",
    stylesheets = "/assets/shop.css",
    options = @Option(name = "size", type = INTEGER, defaultValue = "10", min = 1),
    privileges = @Addon.Privilege(name = "refund", access = "staff"),
    hookPoints = @Addon.HookPoint(name = "offers"),
    searchTypes = @Addon.SearchType(name = "item"))
@Path("/")
public class Shop {
  private final AtomicInteger computed = new AtomicInteger();

  @Inject Visitor visitor;
  @Inject Options options;
  @Inject Session session;
  @Inject Flash flash;
  @Inject Page page;
  @Inject Strings strings;
  @Inject Events events;
  @Inject ItemCache cache;
  @Inject Hooks hooks;
  @Inject SearchIndex search;

  @GET
  @Path("blocks/who")
  @Produces("text/html")
  @Block(name = "who")
  @Cached(ttl = 60, vary = Vary.LANGUAGE)
  public String who(@RestQuery @DefaultValue("1") int count) {
    return visitor.member().isPresent()
        + " "
        + strings.get("ITEMS", count)
        + " "
        + options.integer("size");
  }

  /** What a line would carry that is logged on a worker thread. */
  @GET
  @Path("logged")
  @Unguarded
  public String logged() {
    return String.valueOf(MDC.get("requestId"));
  }

  @GET
  @Path("items/{id}")
  @Screen(name = "view", access = "public", session = true)
  public Uni<View> view(String id) {
    return cache
        .getOrCompute(
            "a/b " + id,
            Integer.class,
            Duration.ofMinutes(1),
            List.of("item:" + id),
            () -> Uni.createFrom().item(computed.incrementAndGet()))
        .map(
            serial -> {
              page.title("Café " + id).tag("item:" + id);
              return new View(
                  "item",
                  Map.of(
                      "serial",
                      serial,
                      "note",
                      session.get("note", String.class).orElse(""),
                      "refund",
                      visitor.may("refund")));
            });
  }

  @POST
  @Path("items/{id}/orders")
  @Screen(name = "order", access = "member")
  public Response order(String id, @RestForm String note) {
    session.put("note", note);
    flash.inform("Ordered; " + note);
    page.purge("item:" + id);
    if (note.equals("fail")) {
      return Response.serverError().build();
    }
    events
        .publish("shop.ordered", "item:" + id, Map.of("by", visitor.requireMember().name()))
        .await()
        .atMost(Duration.ofSeconds(30));
    return Redirect.to("site:shop:view:" + id);
  }

  @POST
  @Path("hooks/statistics")
  @Hook("statistics")
  public Uni<HookItems> statistics() {
    return hooks
        .ask("offers", Map.of())
        .map(offers -> HookItems.of(new HookItems.Statistic("Offers", offers.items().size())));
  }

  @POST
  @Path("events/stock")
  @Subscribe(name = "stock", types = "stock.*")
  public Uni<Void> stock(CloudEvent event) {
    return search.put(
        List.of(
            new SearchDocument(
                "item", event.subject(), 1, event.data().asText(), "", "site:shop")));
  }

  @POST
  @Path("lifecycle/install")
  @OnLifecycle(Callback.Event.INSTALL)
  public String install(Callback callback) {
    return callback.event().label() + " from " + callback.from();
  }

  @POST
  @Path("lifecycle/uninstall")
  @OnLifecycle(Callback.Event.UNINSTALL)
  public void uninstall() {}

  @POST
  @Path("requests/before")
  @OnRequest(value = Listener.Event.BEFORE, module = "site:shop")
  public Response before(RequestEvent event) {
    return Response.status(event.path().contains("secret") ? 403 : 204).build();
  }

  @GET
  @Path("ping")
  @Unguarded
  public String ping() {
    return "pong";
  }
}
