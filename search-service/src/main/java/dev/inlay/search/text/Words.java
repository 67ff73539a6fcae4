package dev.inlay.search.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/**
 * Splits text into runs of letters and digits. In a script without spaces, each character is one.
 */
public final class Words {
  private static final int MAX_LENGTH = 64;
  private static final Pattern ACCENTS =
      Pattern.compile("[\\u0300-\\u036F\\u05B0-\\u05C7\\u064B-\\u0652\\uFE00-\\uFE0F\\u00AD]");
  private static final Set<Character.UnicodeScript> UNSPACED =
      Set.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.HANGUL,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);

  /**
   * A word, and where it stands.
   *
   * @param lower in lower case, with its accents
   * @param folded without them
   * @param unspaced whether it is one character of a script without spaces
   */
  public record Word(String lower, String folded, int start, int end, boolean unspaced) {}

  private Words() {}

  public static List<Word> of(String text) {
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      int first = text.codePointAt(at);
      at += Character.charCount(first);
      if (!Character.isLetterOrDigit(first)) {
        continue;
      }
      boolean unspaced = isUnspaced(first);
      while (at < text.length() && continues(text.codePointAt(at), unspaced)) {
        at += Character.charCount(text.codePointAt(at));
      }
      String lower = lower(text.substring(start, Math.min(at, start + MAX_LENGTH)));
      String folded = fold(lower);
      if (!folded.isEmpty()) {
        words.add(new Word(lower, folded, start, at, unspaced));
      }
    }
    return words;
  }

  private static boolean continues(int c, boolean unspaced) {
    int type = Character.getType(c);
    // A soft hyphen, and the voicing marks of half-width katakana, belong to what is before them.
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0xAD
        || c == 0xFF9E
        || c == 0xFF9F
        || (!unspaced && Character.isLetterOrDigit(c) && !isUnspaced(c));
  }

  private static boolean isUnspaced(int c) {
    // The mark of a long vowel is shared by two scripts, and so is in neither.
    return c >= 0xE00
        && (c == 0x30FC || c == 0xFF70 || UNSPACED.contains(Character.UnicodeScript.of(c)));
  }

  private static String lower(String word) {
    return isAscii(word)
        ? word.toLowerCase(Locale.ROOT)
        : Normalizer.normalize(word, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace(" ", "");
  }

  /** Without accents and ligatures. Marks that make another letter, as in kana, stay. */
  static String fold(String lower) {
    if (isAscii(lower)) {
      return lower;
    }
    String bare = ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
    char[] in = Normalizer.normalize(bare, Normalizer.Form.NFC).replace('ς', 'σ').toCharArray();
    char[] out = new char[4 * in.length];
    return new String(out, 0, ASCIIFoldingFilter.foldToASCII(in, 0, out, 0, in.length));
  }

  private static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
