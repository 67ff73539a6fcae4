package dev.inlay.contracts.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Percent-encoded UTF-8 (RFC 3986), in which a plus sign is a plus sign. */
public final class Percent {
  private static final char[] HEX = "0123456789ABCDEF".toCharArray();
  private static final String RESERVED = ":/?#[]@!$&'()*+,;=%";

  private Percent() {}

  /** Encodes all but unreserved characters: safe as a path segment, a query part or a header. */
  public static String encode(String text) {
    return encode(text, "");
  }

  /** Encodes each segment of a path, keeping the slashes between them. */
  public static String encodePath(String path) {
    return encode(path, "/");
  }

  /** Encodes only what can't stand in an address at all, such as spaces and accents. */
  public static String encodeIllegal(String address) {
    return encode(address, RESERVED);
  }

  private static String encode(String text, String keep) {
    int plain = 0;
    while (plain < text.length() && isKept(text.charAt(plain), keep)) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (byte b : text.getBytes(UTF_8)) {
      if (isKept(b, keep)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX[(b >> 4) & 15]).append(HEX[b & 15]);
      }
    }
    return out.toString();
  }

  private static boolean isKept(int c, String keep) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == '_'
        || c == '~'
        || (c > 0 && keep.indexOf(c) >= 0);
  }

  /** Decodes escapes. A percent sign that starts none stays, so "100%" loses nothing. */
  public static String decode(String text) {
    return text.indexOf('%') < 0 ? text : unescape(text.getBytes(UTF_8));
  }

  /**
   * Decodes a header value or a request target, which HTTP hands over with one character a byte.
   * Senders that put raw UTF-8 there are understood too.
   */
  public static String decodeOctets(String octets) {
    for (int i = 0; i < octets.length(); i++) {
      char c = octets.charAt(i);
      if (c == '%' || c > 127) {
        return unescape(octets.getBytes(ISO_8859_1));
      }
    }
    return octets;
  }

  private static String unescape(byte[] in) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
    int i = 0;
    while (i < in.length) {
      int high = in[i] == '%' && i + 2 < in.length ? Character.digit(in[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(in[i + 2], 16);
      out.write(low < 0 ? in[i] : high * 16 + low);
      i += low < 0 ? 1 : 3;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(out.toByteArray())).toString();
    } catch (CharacterCodingException legacy) {
      return TextDecoder.decode(out.toByteArray(), ISO_8859_1);
    }
  }
}
