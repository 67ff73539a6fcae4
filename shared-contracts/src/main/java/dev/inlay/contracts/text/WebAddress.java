package dev.inlay.contracts.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An address that a person gave, whole or as only a path.
 *
 * @param authority empty if it was only a path
 * @param path encoded
 * @param query encoded
 */
public record WebAddress(String authority, String path, @Nullable String query) {
  private static final Pattern SHAPE =
      Pattern.compile("(?i)(?:https?://([^/?#]+)|(?=/))([^?#]*)(?:\\?([^#]*))?(?:#.*)?");

  /** Empty if the text is neither an HTTP address nor a path. */
  public static Optional<WebAddress> parse(String text) {
    Matcher parts = SHAPE.matcher(Percent.encodeIllegal(text.strip()));
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new WebAddress(
            requireNonNullElse(parts.group(1), ""),
            parts.group(2).isEmpty() ? "/" : parts.group(2),
            parts.group(3)));
  }
}
