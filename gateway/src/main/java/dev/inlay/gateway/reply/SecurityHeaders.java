package dev.inlay.gateway.reply;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;

/** The headers that every response carries. */
final class SecurityHeaders {
  private static final MultiMap ALWAYS =
      HttpHeaders.headers()
          .add("x-content-type-options", "nosniff")
          .add("referrer-policy", "strict-origin-when-cross-origin");

  private SecurityHeaders() {}

  static void addTo(MultiMap headers, Visitor visitor, int status) {
    headers.addAll(ALWAYS).set(InlayHeaders.REQUEST_ID, visitor.requestId());
    headers.add("content-security-policy", visitor.contentSecurityPolicy());
    // A policy that says who may frame the page overrules this in every current browser.
    headers.add("x-frame-options", "SAMEORIGIN");
    if (visitor.source().secure()) {
      headers.add("strict-transport-security", "max-age=31536000");
    }
    if (status == 401) {
      headers.set("www-authenticate", "Bearer");
    }
  }
}
