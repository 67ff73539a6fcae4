package dev.inlay.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.launcher.support.Http;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddonCommandTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "addon install inlay.yaml | it is no http or https address",
        "addon check http://me:secret@OWN/ | is 'http://…@",
        "addon check http://OWN/ --keys-port 0 | expected a number from 1 to 65535",
        "addon remove ../apps | expected up to 64 lower-case",
        "addon new Shop --language node | expected up to 64 lower-case",
        "addon new shop --language cobol | expected java or node",
        "addon list --token-file token | --token-file needs --server",
        "addon list --server http://OWN --data here | Give one of them",
        "explain / --server http://OWN --token-file absent | is 'absent', expected a file",
        "cache purge --all --server example | --server is 'example'"
      })
  void badInput_isNamed(String words, String message) throws IOException {
    StringWriter errors = new StringWriter();
    try (ServerSocket own = new ServerSocket(0, 1, Http.address(0).getAddress())) {
      String[] arguments = words.replace("OWN", "127.0.0.1:" + own.getLocalPort()).split(" ", -1);

      assertThat(Inlay.commandLine().setErr(new PrintWriter(errors)).execute(arguments))
          .isEqualTo(1);
    }
    assertThat(errors.toString()).contains(message);
  }

  @Test
  void aTokenFile_comesBeforeTheVariable() throws IOException {
    Path file = Files.writeString(root.resolve("token"), "\uFEFFa.b.c\r\n");

    assertThat(BearerToken.read(file, "other")).isEqualTo("a.b.c");
    assertThat(BearerToken.read(null, "other")).isEqualTo("other");
  }

  @Test
  void aMissingOrMalformedToken_isRefused_withoutRepeatingIt() {
    assertThatThrownBy(() -> BearerToken.read(null, null)).hasMessageContaining("INLAY_TOKEN");
    assertThatThrownBy(() -> BearerToken.read(null, "Bearer secret"))
        .hasMessageContaining("does not hold a token")
        .hasMessageNotContaining("secret");
  }
}
