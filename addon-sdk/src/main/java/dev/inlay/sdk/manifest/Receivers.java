package dev.inlay.sdk.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Callback;
import dev.inlay.contracts.manifest.Listener;
import dev.inlay.sdk.Hook;
import dev.inlay.sdk.OnLifecycle;
import dev.inlay.sdk.OnRequest;
import dev.inlay.sdk.Subscribe;
import java.util.List;

/** Declares the paths to which Inlay posts: hooks, request events, webhooks and callbacks. */
record Receivers(ObjectNode root) {
  void hook(Hook hook, Route route) {
    Nodes.entry(root, "hooks", hook.value())
        .put("path", route.pathFor("POST"))
        .put("order", hook.order());
  }

  void listener(OnRequest listener, Route route) {
    for (Listener.Event event : listener.value()) {
      ObjectNode entry =
          root.withArrayProperty("requestEvents")
              .addObject()
              .put("event", event.label())
              .put("path", route.pathFor("POST"))
              .put("order", listener.order())
              .put("timeoutMs", listener.timeoutMs());
      Nodes.putList(entry, "apps", List.of(listener.apps()));
      Nodes.putText(entry, "module", listener.module());
      Nodes.putText(entry, "screen", listener.screen());
    }
  }

  void subscription(Subscribe subscription, Route route) {
    ObjectNode entry =
        Nodes.entry(root, "subscriptions", subscription.name())
            .put("path", route.pathFor("POST"))
            .put("timeoutMs", subscription.timeoutMs())
            .put("attempts", subscription.attempts());
    Nodes.putList(entry, "types", List.of(subscription.types()));
  }

  void callback(OnLifecycle callback, Route route) {
    ObjectNode lifecycle = root.withObjectProperty("lifecycle");
    for (Callback.Event event : callback.value()) {
      if (lifecycle.has(event.label())) {
        throw new IllegalArgumentException("lifecycle." + event.label() + " is declared twice");
      }
      lifecycle.put(event.label(), route.pathFor("POST"));
    }
    lifecycle.put("timeoutMs", Math.max(lifecycle.path("timeoutMs").asInt(), callback.timeoutMs()));
  }
}
