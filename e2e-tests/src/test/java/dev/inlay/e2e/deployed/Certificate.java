package dev.inlay.e2e.deployed;

import dev.inlay.e2e.harness.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;

/** One self-signed certificate for all the servers, which is thus its own authority. */
record Certificate(Path store, String pem, String keyPem) {
  static final String PASSWORD = "throwaway";

  static Certificate make(Path folder, String... hosts)
      throws IOException, InterruptedException, GeneralSecurityException {
    Path store = folder.resolve("servers.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin/keytool").toString();
    String options =
        "-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -alias servers -dname CN=servers -keystore servers.p12 -storepass %s -ext san=dns:%s"
            .formatted(PASSWORD, String.join(",dns:", hosts));
    new Shell(
            folder,
            Map.of(),
            Stream.concat(Stream.of(keytool), Stream.of(options.split(" "))).toArray(String[]::new))
        .finish(0);
    KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
    return new Certificate(
        store,
        pem("CERTIFICATE", keys.getCertificate("servers").getEncoded()),
        pem("PRIVATE KEY", keys.getKey("servers", PASSWORD.toCharArray()).getEncoded()));
  }

  private static String pem(String kind, byte[] bytes) {
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
        .formatted(kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes));
  }
}
