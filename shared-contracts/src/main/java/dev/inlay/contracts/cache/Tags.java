package dev.inlay.contracts.cache;

import dev.inlay.contracts.text.Percent;
import java.util.List;
import java.util.regex.Pattern;

/** The tags that Inlay adds itself. Each holds a space, which an addon's tag can't. */
public final class Tags {
  public static final String EVERYTHING = "all entries";

  /** On every page's plan, for the templates and the media fingerprints baked into it. */
  public static final String FILES = "site files";

  /** The most tags that one answer or one purge may have. */
  public static final int MAX_COUNT = 256;

  public static final int MAX_LENGTH = 256;

  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

  private Tags() {}

  public static String app(String name) {
    return "app " + name;
  }

  public static String addon(String name) {
    return "addon " + name;
  }

  /** For one page or screen, in every form of its address and with any query. */
  public static String address(String app, String place) {
    return "address " + app + " " + place;
  }

  /** The tags in the values of a {@code Surrogate-Key} or {@code Inlay-Purge} header. */
  public static List<String> parse(List<String> headers) {
    return headers.stream()
        .flatMap(SEPARATOR::splitAsStream)
        .filter(tag -> !tag.isEmpty())
        .map(Tags::normalize)
        .distinct()
        .toList();
  }

  /**
   * One spelling for a tag, whether it came from a header or from JSON. One that is too long is
   * cut, which can only make a purge take more.
   */
  public static String normalize(String tag) {
    String encoded = Percent.encodeIllegal(Percent.decodeOctets(tag));
    return encoded.length() > MAX_LENGTH ? encoded.substring(0, MAX_LENGTH) : encoded;
  }
}
