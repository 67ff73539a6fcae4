package dev.inlay.sdk.testing;

import static java.util.Objects.requireNonNull;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.enterprise.inject.Vetoed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Starts a {@link FakeInlay} for a {@code @QuarkusTest} that has
 * {@code @WithTestResource(InlayResource.class)}, and puts it in the test's fields of that type.
 */
@Vetoed
public final class InlayResource implements QuarkusTestResourceLifecycleManager {
  private @Nullable FakeInlay inlay;

  @Override
  public Map<String, String> start() {
    int port = freePort();
    inlay = new FakeInlay(URI.create("http://127.0.0.1:" + port + "/inlay.yaml"));
    Map<String, String> settings = new HashMap<>(inlay.settings());
    settings.put("quarkus.http.test-host", "127.0.0.1");
    settings.put("quarkus.http.test-port", String.valueOf(port));
    return settings;
  }

  /** Each test starts with an empty cache and no events. */
  @Override
  public void inject(TestInjector injector) {
    requireNonNull(inlay).reset();
    injector.injectIntoFields(inlay, new TestInjector.MatchesType(FakeInlay.class));
  }

  @Override
  public void stop() {
    if (inlay != null) {
      inlay.close();
    }
  }

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
