package dev.inlay.launcher.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
  @TempDir Path root;

  @Test
  void aSecretIsMadeOnceForEachStackAndOnlyItsOwnerCanReadIt() throws IOException {
    DataFolder data = new DataFolder(root.resolve("one"));
    String key = new Secrets(data).key("services");

    assertThat(key).hasSizeGreaterThanOrEqualTo(32);
    assertThat(new Secrets(data).key("redis")).isNotEqualTo(key);
    assertThat(new Secrets(data).key("services")).isEqualTo(key);
    assertThat(new Secrets(new DataFolder(root.resolve("two"))).key("services")).isNotEqualTo(key);
    assertThat(Files.getPosixFilePermissions(data.root().resolve("state/secrets.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aDamagedFileIsReportedAndNotReplaced() throws IOException {
    DataFolder data = new DataFolder(root);
    Path file = Files.writeString(data.folder("state").resolve("secrets.json"), "{");

    assertThatThrownBy(() -> new Secrets(data).key("redis"))
        .hasMessageContaining(file + " is damaged");
    assertThat(file).hasContent("{");
  }
}
