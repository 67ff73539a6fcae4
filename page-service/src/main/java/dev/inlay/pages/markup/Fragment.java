package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.pages.plan.Plan;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * HTML as a server sent it, ready to place in a page.
 *
 * @param title that of a whole document, if it was one
 */
public record Fragment(Plan plan, @Nullable String title) {
  private static final int META_BYTES = 1024;
  private static final Pattern META_CHARSET =
      Pattern.compile("(?i)<meta\\s[^>]*?charset\\s*=\\s*[\"']?([\\w:.-]+)");

  /** Reads a fragment or a whole document, of which it takes the body. */
  public static Fragment read(byte[] bytes, @Nullable Charset declared) {
    byte[] html = toUtf8(bytes, declared);
    TagScanner tag = new TagScanner(html);
    boolean whole =
        tag.next()
            && (tag.opens("html")
                || tag.opens("head")
                || tag.opens("body")
                || hasDoctype(html, tag.start()));
    return whole ? readDocument(html) : new Fragment(PlanCompiler.fragment(html), null);
  }

  /** The charset of a name that a server gave; null if Java has none such. */
  public static @Nullable Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static byte[] toUtf8(byte[] bytes, @Nullable Charset declared) {
    if (TextDecoder.byMark(bytes) != null) {
      return TextDecoder.decode(bytes).getBytes(UTF_8);
    }
    if (UTF_8.equals(declared)) {
      return bytes;
    }
    Charset charset = declared == null ? fromMeta(bytes) : declared;
    boolean wide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0);
    if (charset == null && !wide && ByteBufUtil.isText(Unpooled.wrappedBuffer(bytes), UTF_8)) {
      return bytes;
    }
    return TextDecoder.decode(bytes, charset).getBytes(UTF_8);
  }

  private static @Nullable Charset fromMeta(byte[] bytes) {
    TagScanner tag = new TagScanner(bytes);
    while (tag.next() && tag.start() < META_BYTES) {
      if (tag.opens("meta")) {
        Matcher meta =
            META_CHARSET.matcher(
                new String(bytes, tag.start(), tag.end() - tag.start(), ISO_8859_1));
        // A document that could be read as ASCII this far is not UTF-16, whatever it says.
        if (meta.find() && !meta.group(1).toLowerCase(Locale.ROOT).startsWith("utf-16")) {
          return charset(meta.group(1));
        }
      }
    }
    return null;
  }

  private static boolean hasDoctype(byte[] html, int firstTag) {
    return firstTag > 0
        && new String(html, 0, firstTag, ISO_8859_1).toLowerCase(Locale.ROOT).contains("<!doctype");
  }

  private static Fragment readDocument(byte[] html) {
    TagScanner tag = new TagScanner(html);
    int from = -1;
    int to = html.length;
    while (tag.next()) {
      if (from < 0 && tag.opens("body")) {
        from = tag.end();
      } else if (from >= 0 && (tag.closes("body") || (tag.closes("html") && to == html.length))) {
        to = tag.start();
      }
    }
    // Without a body tag, only the full parsing rules can say where the head ends.
    Document parsed = Jsoup.parse(new String(html, 0, from < 0 ? html.length : from, UTF_8));
    parsed.outputSettings().prettyPrint(false);
    byte[] body =
        from < 0 ? parsed.body().html().getBytes(UTF_8) : Arrays.copyOfRange(html, from, to);
    return new Fragment(
        PlanCompiler.fragment(body), parsed.title().isEmpty() ? null : parsed.title());
  }
}
