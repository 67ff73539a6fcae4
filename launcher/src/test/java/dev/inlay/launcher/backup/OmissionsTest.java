package dev.inlay.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class OmissionsTest {
  @Test
  void aBucketAndEachDatabase_areNamed_withoutTheirSecrets() {
    Map<String, String> settings =
        Map.of(
            "INLAY_CONTENT_S3_BUCKET", "uploads",
            "INLAY_CONTENT_S3_SECRET_KEY", "secret",
            "INLAY_CONTENT_CONNECTIONS_SHOP_URL", "postgresql://shop:secret@127.0.0.1/shop",
            "INLAY_CONTENT_CONNECTIONS_SHOP_PASSWORD", "secret",
            "INLAY_CONTENT_CONNECTIONS_OLD_URL", "postgresql://127.0.0.1/old");

    assertThat(Omissions.of(settings))
        .containsExactly(
            "the content addon's database 'old' (INLAY_CONTENT_CONNECTIONS_OLD_URL)",
            "the content addon's database 'shop' (INLAY_CONTENT_CONNECTIONS_SHOP_URL)",
            "the uploads in the S3 bucket 'uploads' (INLAY_CONTENT_S3_BUCKET)");
  }

  @Test
  void otherSettings_andEmptyOnes_omitNothing() {
    assertThat(Omissions.of(Map.of("INLAY_CONTENT_MAX_FILE", "1M", "INLAY_CONTENT_S3_BUCKET", "")))
        .isEmpty();
  }
}
