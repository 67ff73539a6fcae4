package dev.inlay.e2e.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A small S3 that checks Signature Version 4, written from its description and not with the SDK.
 */
final class Bucket implements AutoCloseable {
  static final String ACCESS_KEY = "test-access";

  private static final Pattern AUTHORIZATION =
      Pattern.compile(
          "AWS4-HMAC-SHA256 Credential="
              + ACCESS_KEY
              + "/(\\d{8}/us-east-1/s3/aws4_request), ?SignedHeaders=([^,]+), ?Signature=(\\w+)");

  final Map<String, byte[]> objects = new ConcurrentHashMap<>();
  volatile String secret = "test-secret";
  private final HttpServer server;

  Bucket() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void answer(HttpExchange call) throws IOException {
    try (call) {
      byte[] body = call.getRequestBody().readAllBytes();
      String key = call.getRequestURI().getRawPath();
      if (!isSigned(call, body)) {
        call.sendResponseHeaders(403, -1);
      } else if (call.getRequestMethod().equals("GET")) {
        String[] range = call.getRequestHeaders().getFirst("Range").split("[=-]", -1);
        byte[] part =
            Arrays.copyOfRange(
                objects.get(key), Integer.parseInt(range[1]), Integer.parseInt(range[2]) + 1);
        call.sendResponseHeaders(206, part.length);
        call.getResponseBody().write(part);
      } else {
        objects.compute(key, (name, old) -> call.getRequestMethod().equals("PUT") ? body : null);
        call.sendResponseHeaders(200, -1);
      }
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean isSigned(HttpExchange call, byte[] body) throws GeneralSecurityException {
    var headers = call.getRequestHeaders();
    Matcher given = AUTHORIZATION.matcher(String.valueOf(headers.getFirst("Authorization")));
    if (!given.matches()
        || !given.group(2).contains("host")
        || !hash(body).equals(headers.getFirst("x-amz-content-sha256"))) {
      return false;
    }
    String signed =
        Arrays.stream(given.group(2).split(";", -1))
            .map(name -> name + ":" + headers.getFirst(name) + "\n")
            .collect(Collectors.joining());
    String request =
        String.join(
            "\n",
            call.getRequestMethod(),
            call.getRequestURI().getRawPath(),
            "",
            signed,
            given.group(2),
            hash(body));
    byte[] key = ("AWS4" + secret).getBytes(UTF_8);
    for (String part : given.group(1).split("/", -1)) {
      key = mac(key, part);
    }
    String text =
        String.join(
            "\n",
            "AWS4-HMAC-SHA256",
            headers.getFirst("x-amz-date"),
            given.group(1),
            hash(request.getBytes(UTF_8)));
    return HexFormat.of().formatHex(mac(key, text)).equals(given.group(3));
  }

  private static String hash(byte[] bytes) throws GeneralSecurityException {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  private static byte[] mac(byte[] key, String text) throws GeneralSecurityException {
    javax.crypto.Mac mac = javax.crypto.Mac.getInstance("HmacSHA256");
    mac.init(new javax.crypto.spec.SecretKeySpec(key, "HmacSHA256"));
    return mac.doFinal(text.getBytes(UTF_8));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
