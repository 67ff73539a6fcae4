package dev.inlay.launcher.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaffoldTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"shop", "my-addon_2", "007", "null"})
  void anyValidName_givesAValidManifest(String name) throws IOException {
    new Scaffold(name, Language.NODE, folder).writeTo(folder.resolve("a b/c"));

    Manifest manifest =
        ManifestReader.read(Files.readAllBytes(folder.resolve("a b/c/inlay.yaml")), null);
    assertThat(manifest.name()).isEqualTo(name);
    assertThat(manifest.blocks()).containsOnlyKeys(name);
    assertThat(manifest.modules()).containsOnlyKeys(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokens.js", "test"})
  void aFileInTheWay_isNamed_andNothingIsWritten(String file) throws IOException {
    Path mine = Files.writeString(folder.resolve(file), "mine");

    assertThatThrownBy(() -> new Scaffold("shop", Language.NODE, folder).writeTo(folder))
        .isInstanceOf(LaunchException.class)
        .hasMessageContaining(mine.toString());
    assertThat(folder.toFile().list()).containsExactly(file);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aJavaProject_withNoSdkToCopy_saysSo_andIsNotWritten() {
    assertThatThrownBy(() -> new Scaffold("shop", Language.JAVA, folder).writeTo(folder))
        .hasMessageContaining("The SDK is not in " + folder);
    assertThat(folder).isEmptyDirectory();
  }
}
