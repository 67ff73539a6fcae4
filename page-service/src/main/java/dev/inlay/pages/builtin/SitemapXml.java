package dev.inlay.pages.builtin;

import dev.inlay.contracts.text.Html;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files of the sitemaps.org protocol for some addresses.
 *
 * @param root the app's address, without a slash at its end, for the parts of a large sitemap
 */
record SitemapXml(String origin, String root, List<SitemapXml.Entry> entries) {
  /** The protocol allows five times as many, but only 50 MB. */
  static final int PER_FILE = 10_000;

  private static final String OPEN =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?(Z|[+-]\\d\\d:\\d\\d))?");

  /**
   * One address.
   *
   * @param path encoded, with the base path
   */
  record Entry(String path, @Nullable String modified) {}

  /** All the addresses if they fit one file, else the index of the parts. */
  String whole() {
    if (entries.size() <= PER_FILE) {
      return urls(entries);
    }
    StringBuilder xml = new StringBuilder(OPEN.formatted("sitemapindex"));
    for (int part = 1; part <= parts(); part++) {
      xml.append("<sitemap><loc>")
          .append(Html.escape(root + "/sitemap-" + part + ".xml"))
          .append("</loc></sitemap>\n");
    }
    return xml.append("</sitemapindex>\n").toString();
  }

  /** One part, counted from 1; empty if there is none such. */
  Optional<String> part(int number) {
    return number < 1 || number > parts()
        ? Optional.empty()
        : Optional.of(
            urls(
                entries.subList(
                    (number - 1) * PER_FILE, Math.min(entries.size(), number * PER_FILE))));
  }

  private int parts() {
    return (entries.size() + PER_FILE - 1) / PER_FILE;
  }

  private String urls(List<Entry> some) {
    StringBuilder xml = new StringBuilder(OPEN.formatted("urlset"));
    for (Entry entry : some) {
      xml.append("<url><loc>").append(Html.escape(origin + entry.path())).append("</loc>");
      if (entry.modified() != null && DATE.matcher(entry.modified()).matches()) {
        xml.append("<lastmod>").append(entry.modified()).append("</lastmod>");
      }
      xml.append("</url>\n");
    }
    return xml.append("</urlset>\n").toString();
  }
}
