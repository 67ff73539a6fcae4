package dev.inlay.contracts.wire;

import java.util.List;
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

  /** Public: the first segment, below an app's base path, of the gateway's own addresses. */
  public static final String GATEWAY_ZONE = "_inlay";

  /** Proves that the caller is one of Inlay's services. */
  public static final String SERVICE_TOKEN = "inlay-service-token";

  /**
   * Revisions of the site and of the addons. An owner answers a write with the revision that it
   * made. The gateway sends the newest that it knows with each page request, and a replica that is
   * behind catches up before it answers.
   */
  public static final String SITE_REVISION = "inlay-site-revision";

  public static final String ADDONS_REVISION = "inlay-addons-revision";

  /** The visitor's headers that travel with a body, through both hops to the addon. */
  public static final List<String> BODY_HEADERS =
      List.of("content-type", "content-length", "content-encoding");

  /** Marks a request that has a body, whether or not its length is known. */
  public static final String HAS_BODY = "inlay-has-body";

  /** A problem, as percent-encoded JSON, that the gateway wants shown in the site's layout. */
  public static final String REFUSAL = "inlay-refusal";

  /**
   * On the page service: POST a plan's recipe, below the page's path, and get its holes' content.
   */
  public static final String HOLES = "/internal/v1/holes";

  /** On the page service: POST the recipes of several visitors' pages, and get all their holes. */
  public static final String BATCHES = "/internal/v1/batches";

  /** On the cache service: GET the log of purges, or POST a purge and get its number. */
  public static final String PURGES = "/internal/v1/purges";

  /** On the cache service: GET or PUT the shared copy of an answer, by the key that follows. */
  public static final String SECTIONS = "/internal/v1/sections/";

  /** On a page request: the newest purge that the gateway knows. On a response: one it made. */
  public static final String PURGES_REVISION = "inlay-purges-revision";

  /** On a page request: a purge that the visitor made. A cache that lacks it must not be used. */
  public static final String MUST_SEE = "inlay-must-see";

  /** On a response: tags that should have been purged, but the cache service couldn't be told. */
  public static final String UNPURGED = "inlay-unpurged";

  /** On a page request: {@link #REPLAN} or {@link #EXPLAIN}, in place of the page itself. */
  public static final String WANT = "inlay-want";

  /** Only a plan, made of fresh sections, and with no live block called. */
  public static final String REPLAN = "plan";

  /** How the page is made, as JSON. */
  public static final String EXPLAIN = "explain";

  /** Marks a response whose only frame is a plan. */
  public static final String PLAN_ONLY = "inlay-plan-only";

  /** On a call to the API: the addon whose token, or whose own client, the gateway verified. */
  public static final String ADDON = "inlay-addon";

  /**
   * On a page request: every addon's session values, as Base64 of JSON, or {@link #UNAVAILABLE}.
   */
  public static final String SESSION_VALUES = "inlay-session-values";

  /** The visitor has a session, but it can't be read. */
  public static final String UNAVAILABLE = "-";

  /** On a page request by a browser's member: seconds since they last proved who they are. */
  public static final String SIGN_IN_AGE = "inlay-sign-in-age";

  /** On a 401: the greatest {@link #SIGN_IN_AGE} that would do. */
  public static final String SIGN_IN_WITHIN = "inlay-sign-in-within";

  /** On a page request: the visitor is a browser, and is better served by being sent to sign in. */
  public static final String CAN_SIGN_IN = "inlay-can-sign-in";

  /** On a 401 or a 403: the platform refused, not an addon. */
  public static final String DENIED = "inlay-denied";

  /** On a response: a change to the session, as Base64 of JSON. It may be repeated. */
  public static final String SESSION_CHANGE = "inlay-session-change";

  /** On a response: the page is known to hold a CSRF token. */
  public static final String HAS_FORMS = "inlay-has-forms";

  /** With {@link #REFUSAL}: the method that was refused, so that a 404 or a 405 can come first. */
  public static final String REFUSED_METHOD = "inlay-refused-method";

  /** On the registry: GET a bundle's file, by the path of its address on the bundle host. */
  public static final String BUNDLES = "/internal/v1/bundles";

  /** On the registry: POST, followed by an addon's name, to have its manifest read again. */
  public static final String REFRESH = "/internal/v1/refresh/";

  /** On the page service: any method, followed by an addon's name and a path in its API. */
  public static final String ADDON_API = "/internal/v1/addon-api";

  /** On the page service: a visitor's path and query, for the event that {@link #EVENT} names. */
  public static final String REQUEST_EVENTS = "/internal/v1/request-events";

  /** A request event that the gateway saw, and the method of its request. */
  public static final String EVENT = "inlay-event";

  /** On a call to the page service: the addons whose canary this visitor gets, with commas. */
  public static final String CANARIES = "inlay-canaries";

  /** With {@link #ADDON}: the claims of a token that Inlay issued, as percent-encoded JSON. */
  public static final String ADDON_CLAIMS = "inlay-addon-claims";

  /** On a call to the page service: the scheme and authority that the visitor asked for. */
  public static final String ORIGIN = "inlay-origin";

  private Internal() {}

  /** The value of a revision's header; 0 if there is none. */
  public static long revision(@Nullable String header) {
    return header == null ? 0 : Long.parseLong(header);
  }
}
