package dev.inlay.content.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.content.Schemas;
import dev.inlay.content.schema.Presentation;
import org.junit.jupiter.api.Test;

class FeedTest {
  private static Presentation in(String zone) {
    return Schemas.topic("Topic: {zone: " + zone + ", columns: {title: short_text}}", "{}")
        .presentation();
  }

  @Test
  void linksAreWholeOnceTheOriginIsKnown() {
    assertThat(Feed.address(in("site"), null)).isEqualTo("../forum_topic");
    assertThat(Feed.address(in("site"), "https://example.org/"))
        .isEqualTo("https://example.org/site/forum_topic");
    assertThat(Feed.address(in("welcome"), "https://example.org"))
        .isEqualTo("https://example.org/forum_topic");
  }
}
