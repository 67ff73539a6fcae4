package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;

/**
 * A JWT that proves one call of the registry's to one addon. The page service, which holds the key,
 * signs it.
 */
public record CallbackToken(String jwt) {
  /** On the page service: POST a {@link Request}, and get its token. */
  public static final String PATH = "/internal/v1/callback-tokens";

  /** Holds the body of a lifecycle {@link Callback}. */
  public static final String CLAIM = "lifecycle";

  /** Holds {@code sha256}, the hexadecimal hash of a webhook's body. */
  public static final String EVENT_CLAIM = "event";

  /** The same, for a call to the addon that provides schemas. */
  public static final String SCHEMA_CLAIM = "schema";

  /** What the registry wants signed. No page's call has any of the three claims. */
  public record Request(String addon, String claim, ObjectNode value) {
    public Request(String addon, Callback callback) {
      this(addon, CLAIM, Json.tree(callback));
    }
  }
}
