package dev.inlay.content.behavior;

import java.text.Normalizer;
import java.util.Locale;

/** Makes the readable part of an address from a title in any script. */
final class Slugs {
  private static final int MAX_LENGTH = 80;

  private Slugs() {}

  /** Only Latin letters lose their accents: in other scripts a mark can be the whole vowel. */
  static String of(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("(\\p{IsLatin})\\p{M}+", "$1")
            .replaceAll("['’\\p{Cf}\\uFE00-\\uFE0F]", "");
    String slug =
        Normalizer.normalize(plain, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
            .replaceFirst("^[-\\p{M}]+", "");
    int end =
        slug.offsetByCodePoints(0, Math.min(MAX_LENGTH, slug.codePointCount(0, slug.length())));
    return slug.substring(0, end).replaceFirst("-$", "");
  }
}
