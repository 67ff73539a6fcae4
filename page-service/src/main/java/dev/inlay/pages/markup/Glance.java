package dev.inlay.pages.markup;

import dev.inlay.pages.routing.PageLink;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tells, eight bytes at a time, that a fragment holds nothing for {@link PlanCompiler}, which is
 * several times cheaper than reading its tags. It knows nothing of comments or quotes, so it often
 * suspects what is harmless, but it must never overlook what the compiler acts on.
 */
final class Glance {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final int LOWER_CASE = 0x20;

  private Glance() {}

  /** Whether there is surely no block, form, first heading or page-link in it. */
  static boolean isPlain(byte[] html) {
    int at = 0;
    for (; at <= html.length - Long.BYTES; at += Long.BYTES) {
      long word = (long) WORDS.get(html, at);
      for (long hits = mark(word, '<') | mark(word, ':'); hits != 0; hits &= hits - 1) {
        if (isSuspect(html, at + Long.numberOfTrailingZeros(hits) / Byte.SIZE)) {
          return false;
        }
      }
    }
    for (; at < html.length; at++) {
      if (isSuspect(html, at)) {
        return false;
      }
    }
    return true;
  }

  /** Sets the top bit of each byte that is the wanted one, and perhaps of some after it. */
  private static long mark(long word, char wanted) {
    long others = word ^ (EACH_BYTE * wanted);
    return (others - EACH_BYTE) & ~others & (EACH_BYTE << 7);
  }

  private static boolean isSuspect(byte[] html, int at) {
    if (html[at] == ':') {
      return has(html, at + 1 - PageLink.SCHEME.length(), PageLink.SCHEME);
    }
    if (html[at] != '<' || at + 1 == html.length) {
      return false;
    }
    return switch (html[at + 1] | LOWER_CASE) {
      case 'f' -> has(html, at + 1, "form");
      case 'h' -> has(html, at + 1, "h1");
      case 'i' -> has(html, at + 1, PlanCompiler.BLOCK);
      case '/' -> has(html, at + 2, PlanCompiler.BLOCK);
      default -> false;
    };
  }

  private static boolean has(byte[] html, int from, String lowerCase) {
    if (from < 0 || from + lowerCase.length() > html.length) {
      return false;
    }
    for (int i = 0; i < lowerCase.length(); i++) {
      if ((html[from + i] | LOWER_CASE) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
