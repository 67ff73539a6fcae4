package dev.inlay.gateway.reply;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.gateway.visitor.Visitor;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;

/** The headers that every response carries. What never changes is encoded once. */
final class SecurityHeaders {
  private static final CharSequence TYPE_OPTIONS = encoded("x-content-type-options");
  private static final CharSequence NO_SNIFFING = encoded("nosniff");
  private static final CharSequence REFERRER_POLICY = encoded("referrer-policy");
  private static final CharSequence ORIGIN_ONLY = encoded("strict-origin-when-cross-origin");
  private static final CharSequence REQUEST_ID = encoded(InlayHeaders.REQUEST_ID);
  private static final CharSequence POLICY = encoded("content-security-policy");
  private static final CharSequence FRAME_OPTIONS = encoded("x-frame-options");
  private static final CharSequence SAME_ORIGIN = encoded("SAMEORIGIN");

  /** Most responses have the policy of the one before. */
  private static volatile Policy latest = new Policy("", "");

  private record Policy(String text, CharSequence encoded) {}

  private SecurityHeaders() {}

  private static CharSequence policy(String text) {
    Policy known = latest;
    if (!known.text().equals(text)) {
      known = new Policy(text, encoded(text));
      latest = known;
    }
    return known.encoded();
  }

  private static CharSequence encoded(String text) {
    return HttpHeaders.createOptimized(text);
  }

  static void addTo(MultiMap headers, Visitor visitor, int status) {
    headers
        .add(TYPE_OPTIONS, NO_SNIFFING)
        .add(REFERRER_POLICY, ORIGIN_ONLY)
        .set(REQUEST_ID, visitor.requestId())
        .add(POLICY, policy(visitor.contentSecurityPolicy()));
    // A policy that says who may frame the page overrules this in every current browser.
    headers.add(FRAME_OPTIONS, SAME_ORIGIN);
    if (visitor.source().secure()) {
      headers.add("strict-transport-security", "max-age=31536000");
    }
    if (status == 401) {
      headers.set("www-authenticate", "Bearer");
    }
  }
}
