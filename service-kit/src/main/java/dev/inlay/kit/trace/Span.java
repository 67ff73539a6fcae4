package dev.inlay.kit.trace;

import io.opentelemetry.api.trace.StatusCode;

/** A piece of work that is being timed. */
public final class Span {
  private final io.opentelemetry.api.trace.Span span;

  Span(io.opentelemetry.api.trace.Span span) {
    this.span = span;
  }

  public String traceId() {
    return span.getSpanContext().getTraceId();
  }

  /** The context for what this work causes. */
  public String traceparent() {
    return "00-" + traceId() + "-" + span.getSpanContext().getSpanId() + "-01";
  }

  public Span with(String attribute, String value) {
    span.setAttribute(attribute, value);
    return this;
  }

  /** Ends it with an HTTP status; 0 if there was no answer. */
  public void end(int status) {
    if (status > 0) {
      span.setAttribute("http.response.status_code", status);
    }
    span.setStatus(status == 0 || status >= 500 ? StatusCode.ERROR : StatusCode.UNSET);
    end();
  }

  public void end() {
    span.end();
  }
}
