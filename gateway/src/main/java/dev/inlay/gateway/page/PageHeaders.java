package dev.inlay.gateway.page;

import dev.inlay.gateway.cache.CachedPage;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;

/** What pages tell browsers and CDNs about caching. */
final class PageHeaders {
  static final String STATUS = "cache-status";

  private static final String HTML = "text/html; charset=utf-8";
  private static final String PRIVATE = "private, no-cache";

  private PageHeaders() {}

  /**
   * For a page from a plan. Even a public page must be revalidated, which costs a 304 and keeps
   * purges exact through a CDN.
   */
  static MultiMap of(PageRequest request, CachedPage page, String status) {
    boolean shared = page.isPublic() && request.visitor().member() == null;
    MultiMap headers =
        HttpHeaders.headers()
            .add("content-type", HTML)
            .add("cache-control", shared ? "public, no-cache" : PRIVATE)
            .add(STATUS, status);
    if (page.entityTag() != null) {
      headers.add("etag", page.entityTag());
    }
    return vary(headers, request, page.variesByDevice());
  }

  /** Completes the headers of a page that the page service is still composing. */
  static MultiMap complete(PageRequest request, MultiMap headers) {
    headers.set("content-type", HTML).remove("content-length");
    if (!headers.contains("cache-control")) {
      headers.add("cache-control", PRIVATE);
    }
    return vary(headers, request, false);
  }

  private static MultiMap vary(MultiMap headers, PageRequest request, boolean byDevice) {
    boolean byLanguage = request.match().place().languages().size() > 1;
    if (byLanguage || byDevice) {
      headers.add(
          "vary",
          byLanguage && byDevice
              ? "Accept-Language, User-Agent"
              : byDevice ? "User-Agent" : "Accept-Language");
    }
    return headers;
  }
}
