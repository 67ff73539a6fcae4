package dev.inlay.contracts.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads text as editors and servers really save it. */
public final class TextDecoder {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SNIFF_BYTES = 64;

  private TextDecoder() {}

  /** Decodes bytes whose encoding nobody declared. */
  public static String decode(byte[] bytes) {
    return decode(bytes, null);
  }

  /**
   * Decodes by the first of these that applies: a byte-order mark, the declared charset, UTF-16
   * recognised by its zero bytes, UTF-8 (with U+FFFD for a few stray bytes), Windows-1252. The mark
   * is not part of the result.
   */
  public static String decode(byte[] bytes, @Nullable Charset declared) {
    return decode(bytes, declared, WINDOWS_1252);
  }

  /** The same, for text whose language says which code page it is in if it is not Unicode. */
  public static String decode(byte[] bytes, @Nullable Charset declared, Charset legacy) {
    Charset marked = byMark(bytes);
    if (marked != null) {
      String text = new String(bytes, marked);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
    if (declared != null) {
      // As in browsers, these two labels mean Windows-1252, whose quotes and euro sign they lack.
      boolean latin = declared.equals(ISO_8859_1) || declared.equals(US_ASCII);
      return new String(bytes, latin ? WINDOWS_1252 : declared);
    }
    Charset wide = byZeroBytes(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      String damaged = new String(bytes, UTF_8);
      return isMostlyWhole(damaged) ? damaged : new String(bytes, legacy);
    }
  }

  /** One stray byte must not garble every other accent in text that is plainly UTF-8. */
  private static boolean isMostlyWhole(String decoded) {
    long stray = decoded.chars().filter(c -> c == '\uFFFD').count();
    return decoded.chars().filter(c -> c > 127).count() > 2 * stray;
  }

  /** The charset that a leading byte-order mark names, if there is one. */
  public static @Nullable Charset byMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  private static @Nullable Charset byZeroBytes(byte[] bytes) {
    int pairs = Math.min(bytes.length, SNIFF_BYTES) / 2;
    int highFirst = 0;
    int lowFirst = 0;
    for (int i = 0; i < pairs; i++) {
      highFirst += bytes[2 * i] == 0 ? 1 : 0;
      lowFirst += bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (Math.max(highFirst, lowFirst) * 2 <= pairs) {
      return null;
    }
    return highFirst > lowFirst ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    if (bytes.length < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if ((bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
