package dev.inlay.e2e.harness;

/** What tests of addons written for Node need. */
public final class Node {
  private Node() {}

  /** Without Node the calling test is skipped, except in CI, where it fails. */
  public static void require() {
    Shell.require("node");
  }

  /** The value of {@code INLAY_JWKS_URL} for the stack. */
  public static String keysUrl() {
    return Stack.url() + "/.well-known/inlay/jwks.json";
  }
}
