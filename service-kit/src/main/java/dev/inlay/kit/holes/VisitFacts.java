package dev.inlay.kit.holes;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import io.vertx.core.MultiMap;
import org.jspecify.annotations.Nullable;

/**
 * What the gateway knows of a visit, as far as blocks can depend on it.
 *
 * @param canaries see {@link Internal#CANARIES}
 * @param language the one that the gateway negotiated
 * @param origin see {@link Internal#ORIGIN}
 * @param session see {@link Internal#SESSION_VALUES}
 * @param mustSee see {@link Internal#MUST_SEE}
 */
public record VisitFacts(
    String app,
    @Nullable String canaries,
    String language,
    @Nullable String device,
    @Nullable String origin,
    @Nullable Member member,
    @Nullable String session,
    long mustSee,
    String requestId,
    String traceparent) {

  /** From the headers of a call for one page. */
  public static VisitFacts of(MultiMap headers) {
    return new VisitFacts(
        requireNonNullElse(headers.get(InlayHeaders.APP), ""),
        headers.get(Internal.CANARIES),
        requireNonNullElse(headers.get(InlayHeaders.LANGUAGE), ""),
        headers.get(InlayHeaders.DEVICE),
        headers.get(Internal.ORIGIN),
        Member.read(headers::get),
        headers.get(Internal.SESSION_VALUES),
        Internal.revision(headers.get(Internal.MUST_SEE)),
        requireNonNullElse(headers.get(InlayHeaders.REQUEST_ID), ""),
        requireNonNullElse(headers.get(InlayHeaders.TRACEPARENT), ""));
  }

  /** The same, for calls that are made within another span. */
  public VisitFacts within(String parent) {
    return new VisitFacts(
        app, canaries, language, device, origin, member, session, mustSee, requestId, parent);
  }
}
