package dev.inlay.contracts.wire;

import org.jspecify.annotations.Nullable;

/** Addresses and headers that never leave the platform. */
public final class Internal {
  /** On the page service: any method, followed by the visitor's path below the app, and query. */
  public static final String PAGES = "/internal/v1/pages";

  /** On the page service: the {@link AppSnapshot}. */
  public static final String APPS = "/internal/v1/apps";

  /** On the registry: the {@link AddonSnapshot}. */
  public static final String ADDONS = "/internal/v1/addons";

  /** On a snapshot's address: the revision that the caller holds. If it is current, 304. */
  public static final String KNOWN_REVISION = "known";

  /** On each service: its part of the public API's description. */
  public static final String OPENAPI = "/internal/v1/openapi";

  /** Public, served by the page service: the keys that verify addon tokens. */
  public static final String JWKS = "/.well-known/inlay/jwks.json";

  /** Proves that the caller is one of Inlay's services. */
  public static final String SERVICE_TOKEN = "inlay-service-token";

  /**
   * Revisions of the site and of the addons. An owner answers a write with the revision that it
   * made. The gateway sends the newest that it knows with each page request, and a replica that is
   * behind catches up before it answers.
   */
  public static final String SITE_REVISION = "inlay-site-revision";

  public static final String ADDONS_REVISION = "inlay-addons-revision";

  /** Marks a request that has a body, whether or not its length is known. */
  public static final String HAS_BODY = "inlay-has-body";

  /** A problem, as percent-encoded JSON, that the gateway wants shown in the site's layout. */
  public static final String REFUSAL = "inlay-refusal";

  private Internal() {}

  /** The value of a revision's header; 0 if there is none. */
  public static long revision(@Nullable String header) {
    return header == null ? 0 : Long.parseLong(header);
  }
}
