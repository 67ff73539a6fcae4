package dev.inlay.launcher.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Makes a file for {@code javax.net.ssl.trustStore}. */
public final class TrustStore {
  private TrustStore() {}

  /** Writes the roots that this JVM trusts, and every certificate of a PEM file. */
  public static void write(Path authorities, Path file) throws IOException {
    try {
      List<Certificate> all = read(authorities);
      all.addAll(usualRoots());
      // Unlike PKCS 12, this format gives up its certificates without a password.
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      for (Certificate certificate : all) {
        store.setCertificateEntry("root-" + store.size(), certificate);
      }
      try (OutputStream out = Files.newOutputStream(file)) {
        store.store(out, new char[0]);
      }
    } catch (GeneralSecurityException e) {
      throw new LaunchException("Can't make the trust store " + file + ": " + e.getMessage(), e);
    }
  }

  private static List<Certificate> read(Path authorities) throws IOException {
    String fault = authorities + " must hold one or more certificates, as PEM.";
    try (InputStream in = Files.newInputStream(authorities)) {
      List<Certificate> found =
          new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(in));
      if (found.isEmpty()) {
        throw new LaunchException(fault);
      }
      return found;
    } catch (CertificateException e) {
      throw new LaunchException(fault + " " + e.getMessage(), e);
    }
  }

  private static List<Certificate> usualRoots() throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init((KeyStore) null);
    return List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers());
  }
}
