package dev.inlay.sdk.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.CallbackToken;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.sdk.OnLifecycle;
import dev.inlay.sdk.Subscribe;
import java.lang.reflect.Method;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** Holds a call to what its token claims. Each check throws a 401. */
public final class Proofs {
  private Proofs() {}

  /** A page's token must not pass for a callback's, nor one callback's for another's. */
  static void requireKind(Method method, JsonNode claims, Manifest manifest) {
    OnLifecycle callback = method.getAnnotation(OnLifecycle.class);
    if (callback != null) {
      require(
          takes(callback, claims.path(CallbackToken.CLAIM).path("event").asText(), manifest),
          "is not for this lifecycle callback");
    } else if (method.isAnnotationPresent(Subscribe.class)) {
      require(claims.has(CallbackToken.EVENT_CLAIM), "is not for a webhook");
    } else {
      require(claims.has("app"), "is not for a page's call");
    }
  }

  private static boolean takes(OnLifecycle callback, String event, Manifest manifest) {
    Lifecycle paths = manifest.lifecycle();
    String wanted =
        event.equals("upgrade") && paths != null && paths.upgrade() == null ? "install" : event;
    return Arrays.stream(callback.value()).anyMatch(declared -> declared.label().equals(wanted));
  }

  /** The values in {@code Inlay-Options}, which the token holds the hash of. */
  static JsonNode options(String header, JsonNode claims) {
    require(
        sha256(header.getBytes(UTF_8)).equals(claims.path("options").asText()),
        "does not prove these options");
    return Json.read(Percent.decode(header), JsonNode.class);
  }

  /** The body that a method may believe. */
  static byte[] body(byte[] sent, JsonNode claims) {
    if (claims.has(CallbackToken.CLAIM)) {
      return claims.get(CallbackToken.CLAIM).toString().getBytes(UTF_8);
    }
    require(
        sha256(sent).equals(claims.path(CallbackToken.EVENT_CLAIM).path("sha256").asText()),
        "is for another event");
    return sent;
  }

  /** The hash in a token's claims. */
  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ProblemException(401, "The token " + otherwise + ".");
    }
  }
}
