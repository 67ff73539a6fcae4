package dev.inlay.contracts.wire;

/** The headers of the addon protocol. Free text in any of them is percent-encoded UTF-8. */
public final class InlayHeaders {
  public static final String APP = "inlay-app";
  public static final String LANGUAGE = "inlay-language";
  public static final String GROUPS = "inlay-groups";
  public static final String USER = "inlay-user";
  public static final String USER_NAME = "inlay-user-name";
  public static final String DEVICE = "inlay-device";
  public static final String PAGE = "inlay-page";
  public static final String TITLE = "inlay-title";
  public static final String PRIVILEGES = "inlay-privileges";
  public static final String SESSION = "inlay-session";
  public static final String SESSION_CONTROL = "inlay-session-control";
  public static final String STICKY = "inlay-sticky";
  public static final String OPTIONS = "inlay-options";
  public static final String FLASH = "inlay-flash";
  public static final String PURGE = "inlay-purge";
  public static final String SURROGATE_KEY = "surrogate-key";
  public static final String TRACEPARENT = "traceparent";

  /** On every response to a visitor. It is the trace's id, so it finds logs and spans alike. */
  public static final String REQUEST_ID = "x-request-id";

  /** The type of an answer that names a template and its data. */
  public static final String VIEW_TYPE = "application/vnd.inlay.view+json";

  private InlayHeaders() {}
}
