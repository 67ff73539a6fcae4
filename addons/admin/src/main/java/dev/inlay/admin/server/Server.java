package dev.inlay.admin.server;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Gateway;
import dev.inlay.admin.form.Filter;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns calls into visits, and hands each to its screen. */
@Singleton
final class Server {
  private static final long MAX_BODY_BYTES = 24 << 20;

  private final Callers callers;
  private final Gateway gateway;
  private final Packs packs = new Packs();

  Server(
      @ConfigProperty(name = "inlay.url") URI inlay,
      @ConfigProperty(name = "inlay.jwks-url") URI keySet)
      throws MalformedURLException {
    this.callers = new Callers(keySet.toURL());
    this.gateway = new Gateway(inlay);
  }

  void route(@Observes Router router) {
    BodyHandler bodies =
        BodyHandler.create(
                Path.of(System.getProperty("java.io.tmpdir"), "inlay-admin-uploads").toString())
            .setBodyLimit(MAX_BODY_BYTES)
            .setMergeFormAttributes(false)
            .setDeleteUploadedFilesOnEnd(true);
    Screens.ALL.forEach(
        (place, screen) ->
            router
                .route(place.path())
                .method(HttpMethod.GET)
                .method(HttpMethod.POST)
                .handler(bodies)
                .blockingHandler(call -> serve(call, place, screen), false));
  }

  private void serve(RoutingContext call, Link place, Function<Visit, Reply> screen) {
    Visit visit;
    try {
      visit = visit(call, place);
    } catch (ProblemException refused) {
      Replies.refuse(call.response(), refused.problem());
      return;
    }
    Reply reply = answer(visit, screen);
    Replies.send(call.response(), visit, reply, packs.of(visit));
  }

  private static Reply answer(Visit visit, Function<Visit, Reply> screen) {
    try {
      return visit.pressed().equals(Filter.ACTION) ? Filter.apply(visit) : screen.apply(visit);
    } catch (ProblemException refused) {
      return Replies.explain(visit, refused.problem());
    }
  }

  private Visit visit(RoutingContext call, Link place) {
    HttpServerRequest request = call.request();
    String authorization = requireNonNullElse(request.getHeader("Authorization"), "");
    Callers.Caller caller = callers.verify(authorization);
    Api api = new Api(gateway, authorization);
    String trace = request.getHeader(InlayHeaders.TRACEPARENT);
    return new Visit(
        caller.app(),
        caller.language(),
        caller.member(),
        new Link(place.zone(), place.module(), place.screen(), Query.parse(request.query())),
        request.method().equals(HttpMethod.POST) ? form(request) : null,
        call.fileUploads().stream()
            .filter(file -> file.size() > 0)
            .map(file -> new Visit.Upload(file.fileName(), Path.of(file.uploadedFileName())))
            .findFirst()
            .orElse(null),
        trace == null ? api : api.with(InlayHeaders.TRACEPARENT, trace));
  }

  private static Query form(HttpServerRequest request) {
    return new Query(
        request.formAttributes().entries().stream()
            .map(field -> new Query.Pair(field.getKey(), field.getValue().replace("\r\n", "\n")))
            .toList());
  }
}
