package dev.inlay.contracts.manifest;

/**
 * A JWT that proves one {@link Callback} to one addon. The page service, which holds the key, signs
 * it.
 */
public record CallbackToken(String jwt) {
  /** On the page service: POST a {@link Request}, and get its token. */
  public static final String PATH = "/internal/v1/callback-tokens";

  /** The claim that holds the callback's body. No other token has it. */
  public static final String CLAIM = "lifecycle";

  /** What the registry wants signed. */
  public record Request(String addon, Callback callback) {}
}
