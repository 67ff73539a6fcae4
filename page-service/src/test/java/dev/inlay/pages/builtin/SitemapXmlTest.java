package dev.inlay.pages.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SitemapXmlTest {
  private static SitemapXml of(List<SitemapXml.Entry> entries) {
    return new SitemapXml("https://a.test", "https://a.test/shop", entries);
  }

  @Test
  void addressesAreEscaped_andOnlyRealDatesAreGiven() {
    String xml =
        of(List.of(
                new SitemapXml.Entry("/shop/a?x=1&y=2", "2026-01-02"),
                new SitemapXml.Entry("/shop/b", "<soon>")))
            .whole();

    assertThat(xml)
        .contains(
            "<url><loc>https://a.test/shop/a?x=1&amp;y=2</loc><lastmod>2026-01-02</lastmod></url>",
            "<url><loc>https://a.test/shop/b</loc></url>");
  }

  @Test
  void aLargeSitemapIsAnIndexOfPartsThatHoldEveryAddressOnce() {
    SitemapXml xml =
        of(
            IntStream.rangeClosed(0, SitemapXml.PER_FILE)
                .mapToObj(n -> new SitemapXml.Entry("/" + n, null))
                .toList());

    assertThat(xml.whole())
        .contains("<sitemapindex", "https://a.test/shop/sitemap-2.xml")
        .doesNotContain("sitemap-3", "<url>");
    assertThat(xml.part(1).orElseThrow().lines().filter(line -> line.startsWith("<url>")))
        .hasSize(SitemapXml.PER_FILE);
    assertThat(xml.part(2).orElseThrow().lines().filter(line -> line.startsWith("<url>")))
        .containsExactly("<url><loc>https://a.test/10000</loc></url>");
    assertThat(xml.part(3)).isEmpty();
  }
}
