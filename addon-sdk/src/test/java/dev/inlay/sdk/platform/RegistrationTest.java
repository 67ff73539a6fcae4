package dev.inlay.sdk.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RegistrationTest {
  @Test
  void aRefusedRegistration_isTriedAgain_withANewToken() throws IOException {
    AtomicInteger tokens = new AtomicInteger();
    HttpServer inlay =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    inlay.createContext(
        "/",
        call -> {
          boolean grant = call.getRequestURI().getPath().equals("/token");
          boolean allowed =
              grant || call.getRequestHeaders().getFirst("Authorization").equals("Bearer t2");
          byte[] body =
              grant
                  ? ("{\"access_token\": \"t"
                          + tokens.incrementAndGet()
                          + "\", \"expires_in\": 300}")
                      .getBytes(UTF_8)
                  : call.getRequestBody().readAllBytes();
          call.sendResponseHeaders(allowed ? 200 : 403, body.length);
          call.getResponseBody().write(body);
          call.close();
        });
    inlay.start();
    Vertx vertx = Vertx.vertx();
    try {
      String url = "http://127.0.0.1:" + inlay.getAddress().getPort();
      Settings settings =
          read(
              Map.of(
                  "inlay.url",
                  url + "/",
                  "inlay.token-url",
                  url + "/token",
                  "inlay.client-id",
                  "a",
                  "inlay.client-secret",
                  "b",
                  "inlay.addon-url",
                  url + "/inlay.yaml"));

      JsonNode sent =
          new Registration(new Api(new Http(vertx), settings, Optional::empty), settings)
              .register(settings.manifestUrl())
              .await()
              .atMost(Duration.ofSeconds(60));

      assertThat(sent.path("url").asText()).isEqualTo(url + "/inlay.yaml");
      assertThat(tokens).hasValue(2);
    } finally {
      inlay.stop(0);
      vertx.close();
    }
  }

  @Test
  void aWrongOrMissingSetting_isNamed() {
    assertThatThrownBy(() -> read(Map.of("inlay.url", "gateway:8080")))
        .hasMessageContaining("inlay.url is 'gateway:8080'");
    assertThatThrownBy(() -> read(Map.of("inlay.addon-url", "http://shop.test/inlay.yaml")))
        .hasMessageContaining("inlay.token-url is missing");
  }

  private static Settings read(Map<String, String> values) {
    return Settings.read(name -> Optional.ofNullable(values.get(name)));
  }
}
