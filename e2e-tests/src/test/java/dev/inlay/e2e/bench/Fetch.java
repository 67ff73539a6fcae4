package dev.inlay.e2e.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * One page, read from a plain socket so that the first byte's time is the server's.
 *
 * @param length of the body on the wire
 */
record Fetch(String text, int length, double firstMs, double lastMs) {
  static Fetch of(URI address, String host, boolean gzip, @Nullable String cookie)
      throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort())) {
      socket.setSoTimeout(30_000);
      long began = System.nanoTime();
      socket
          .getOutputStream()
          .write(
              ("GET "
                      + address.getPath()
                      + " HTTP/1.1\r\nHost: "
                      + host
                      + "\r\nConnection: close\r\n"
                      + (gzip ? "Accept-Encoding: gzip\r\n" : "")
                      + (cookie == null ? "" : "Cookie: " + cookie + "\r\n")
                      + "\r\n")
                  .getBytes(ISO_8859_1));
      int first = socket.getInputStream().read();
      double firstMs = (System.nanoTime() - began) / 1e6;
      String whole = (char) first + new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
      double lastMs = (System.nanoTime() - began) / 1e6;
      String head = whole.substring(0, whole.indexOf("\r\n\r\n") + 4).toLowerCase(Locale.ROOT);
      String rest = whole.substring(head.length());
      byte[] body =
          (head.contains("transfer-encoding: chunked") ? unchunk(rest) : rest).getBytes(ISO_8859_1);
      assertThat(head).startsWith("http/1.1 200");
      assertThat(head.contains("content-encoding: gzip")).as(head).isEqualTo(gzip);
      return new Fetch(
          new String(
              gzip ? new GZIPInputStream(new ByteArrayInputStream(body)).readAllBytes() : body,
              UTF_8),
          body.length,
          firstMs,
          lastMs);
    }
  }

  private static String unchunk(String chunks) {
    StringBuilder body = new StringBuilder();
    for (int at = 0, size = -1; size != 0; at += size + 2) {
      int line = chunks.indexOf("\r\n", at);
      size = Integer.parseInt(chunks.substring(at, line), 16);
      at = line + 2;
      body.append(chunks, at, at + size);
    }
    return body.toString();
  }
}
