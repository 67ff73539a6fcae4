package dev.inlay.content.provider;

import dev.inlay.content.api.Api;
import dev.inlay.content.http.Dispatcher;
import dev.inlay.content.http.Dispatcher.Proof;
import dev.inlay.content.screen.Screens;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** The addon's routes. The manifest and the stylesheet are static files. */
@Singleton
final class Endpoints {
  Endpoints() {}

  void install(
      @Observes Router router,
      Dispatcher dispatcher,
      Api api,
      Screens screens,
      Provider provider,
      HookAnswers hooks) {
    router.route("/api/*").handler(dispatcher.handler(Proof.VISIT, api::serve));
    router.route("/screens/*").handler(dispatcher.handler(Proof.OWNERS_VISIT, screens::serve));
    router.post("/hooks/*").handler(dispatcher.handler(Proof.VISIT, hooks::serve));
    router.post("/provider").handler(dispatcher.handler(Proof.SCHEMA, provider::change));
    router.post("/events/reindex").handler(dispatcher.handler(Proof.EVENT, provider::reindex));
  }
}
