package dev.inlay.pages.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SiteFilesTest {
  private static SiteFiles of(Map<String, String> texts) {
    NavigableMap<String, SiteFile> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, SiteFile.of(name, text.getBytes(UTF_8))));
    return new SiteFiles(1, files);
  }

  @Test
  void theme_takesItsOwnFile_thenItsAncestors_andTheApisBeforeTheFolders() {
    SiteFiles files =
        of(
            Map.of(
                "bundled/themes/default/media/a", "default",
                "themes/base/media/a", "folder",
                "api/themes/base/media/a", "api",
                "themes/child/theme.yaml", "parent: base",
                "themes/child/media/a", "child"));

    assertThat(files.theme("child").versions("media/a"))
        .extracting(SiteFile::text)
        .containsExactly("child", "api", "folder", "default");
    assertThat(files.themes()).containsExactly("base", "child", "default");
  }

  @Test
  void cycleOrBrokenSettingsInAFolder_stillEndAtTheDefaultTheme() {
    SiteFiles files =
        of(
            Map.of(
                "themes/a/theme.yaml",
                "parent: b",
                "themes/b/theme.yaml",
                "parent: a",
                "themes/c/theme.yaml",
                "parent: [:"));

    assertThat(files.theme("a").lineage()).containsExactly("a", "b", "default");
    assertThat(files.theme("c").lineage()).containsExactly("c", "default");
  }

  @Test
  void pack_fromTheApi_overridesTheFoldersStringByString() {
    SiteFiles files =
        of(Map.of("apps/x/languages/nl.ini", "A=1\nB=2", "api/apps/x/languages/nl.ini", "B=3"));

    assertThat(files.pack("x", "nl").strings()).isEqualTo(Map.of("A", "1", "B", "3"));
  }
}
