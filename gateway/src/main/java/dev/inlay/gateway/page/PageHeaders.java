package dev.inlay.gateway.page;

import dev.inlay.gateway.cache.CachedPage;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import org.jspecify.annotations.Nullable;

/** What pages tell browsers and CDNs about caching. */
final class PageHeaders {
  static final CharSequence STATUS = HttpHeaders.createOptimized("cache-status");
  private static final CharSequence HTML = HttpHeaders.createOptimized("text/html; charset=utf-8");
  private static final CharSequence PRIVATE = HttpHeaders.createOptimized("private, no-cache");
  private static final CharSequence PUBLIC = HttpHeaders.createOptimized("public, no-cache");

  private PageHeaders() {}

  /**
   * Gives the response those of a page from a plan. Even a public page must be revalidated, which
   * costs a 304 and keeps purges exact through a CDN.
   *
   * @param tag null if the page is not the same each time
   */
  static void put(PageRequest request, CachedPage page, @Nullable String tag, String status) {
    boolean shared = tag != null && request.visitor().member() == null;
    MultiMap headers =
        request
            .visitor()
            .request()
            .response()
            .headers()
            .add(HttpHeaders.CONTENT_TYPE, HTML)
            .add(HttpHeaders.CACHE_CONTROL, shared ? PUBLIC : PRIVATE)
            .add(STATUS, status);
    if (tag != null) {
      headers.add(HttpHeaders.ETAG, tag);
    }
    vary(
        headers,
        request,
        page.variesByDevice(),
        shared && (page.variesByVisitor() || request.match().place().languages().size() > 1));
  }

  /** Completes the headers of a page that the page service is still composing. */
  static MultiMap complete(PageRequest request, MultiMap headers) {
    headers.set(HttpHeaders.CONTENT_TYPE, HTML).remove("content-length");
    if (!headers.contains("cache-control")) {
      headers.add(HttpHeaders.CACHE_CONTROL, PRIVATE);
    }
    return vary(headers, request, false, false);
  }

  private static MultiMap vary(
      MultiMap headers, PageRequest request, boolean byDevice, boolean byVisitor) {
    String names =
        (request.match().place().languages().size() > 1 ? ", Accept-Language" : "")
            + (byDevice ? ", User-Agent" : "")
            + (byVisitor ? ", Cookie, Authorization" : "");
    return names.isEmpty() ? headers : headers.add("vary", names.substring(2));
  }
}
