package dev.inlay.sdk.call;

import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import jakarta.inject.Singleton;

/** What an answer tells Inlay about the page that it goes into. */
@Singleton
public final class Page {
  private final Call call;

  Page(Call call) {
    this.call = call;
  }

  /** A screen's title. */
  public Page title(String text) {
    call.set(InlayHeaders.TITLE, Percent.encode(text));
    return this;
  }

  /** Tags the answer, so that a purge can find it. */
  public Page tag(String... tags) {
    return words(InlayHeaders.SURROGATE_KEY, tags);
  }

  /** Purges tags before the visitor is answered. */
  public Page purge(String... tags) {
    return words(InlayHeaders.PURGE, tags);
  }

  /** Adds a stylesheet, such as {@code /assets/chart.css}. */
  public Page stylesheet(String path) {
    return link(path, "stylesheet");
  }

  public Page script(String path) {
    return link(path, "script");
  }

  /** A tag as it stands in a header, where a space or a comma would split it. */
  public static String spell(String tag) {
    return Percent.encodeIllegal(tag).replace(',', '_');
  }

  private Page words(String header, String[] tags) {
    for (String tag : tags) {
      call.append(header, " ", spell(tag));
    }
    return this;
  }

  private Page link(String path, String relation) {
    call.append("Link", ", ", "<" + Percent.encodeIllegal(path) + ">; rel=" + relation);
    return this;
  }
}
