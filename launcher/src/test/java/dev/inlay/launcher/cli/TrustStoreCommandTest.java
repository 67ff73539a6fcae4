package dev.inlay.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.launcher.process.Program;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustStoreCommandTest {
  private final StringWriter errors = new StringWriter();

  @TempDir Path root;

  @Test
  void theStore_holdsEveryAuthorityAndThePublicRoots_andNeedsNoPassword() throws Exception {
    List<X509Certificate> authorities = List.of(authority("one"), authority("two"));
    StringBuilder pem = new StringBuilder();
    for (X509Certificate each : authorities) {
      pem.append("-----BEGIN CERTIFICATE-----\n")
          .append(Base64.getMimeEncoder().encodeToString(each.getEncoded()))
          .append("\n-----END CERTIFICATE-----\n");
    }

    assertThat(run(pem.toString())).isZero();

    // The JVM reads its default store so: as the default type, with no password.
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    try (var in = Files.newInputStream(root.resolve("roots.jks"))) {
      store.load(in, null);
    }
    assertThat(trusted(store)).containsAll(authorities).containsAll(trusted(null));
  }

  @Test
  void aFileWithoutCertificates_isRefusedByName() throws Exception {
    assertThat(run("")).isOne();
    assertThat(run("not a certificate")).isOne();

    assertThat(errors.toString().lines()).hasSize(2).allMatch(line -> line.contains("ca.crt must"));
    assertThat(root.resolve("roots.jks")).doesNotExist();
  }

  private int run(String pem) throws Exception {
    Path file = Files.writeString(root.resolve("ca.crt"), pem);
    return Inlay.commandLine()
        .setErr(new PrintWriter(errors, true))
        .execute("trust-store", file.toString(), root.resolve("roots.jks").toString());
  }

  private X509Certificate authority(String name) throws Exception {
    Path keys = root.resolve(name + ".p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-alias", name, "-dname", "CN=" + name));
    command.addAll(List.of("-storepass", "unused", "-keystore", keys.toString()));
    assertThat(Program.succeeds(command)).isTrue();
    return (X509Certificate)
        KeyStore.getInstance(keys.toFile(), "unused".toCharArray()).getCertificate(name);
  }

  private static List<X509Certificate> trusted(@Nullable KeyStore store) throws Exception {
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers());
  }
}
