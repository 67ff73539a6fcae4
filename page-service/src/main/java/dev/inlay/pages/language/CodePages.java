package dev.inlay.pages.language;

import dev.inlay.contracts.text.TextDecoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The legacy encoding in which Windows saves text of each language. */
final class CodePages {
  private static final Map<String, String> LANGUAGES =
      Map.ofEntries(
          Map.entry("windows-1250", "bs cs hr hu pl ro sk sl sq sr-latn"),
          Map.entry("windows-1251", "be bg kk mk mn ru sr uk"),
          Map.entry("windows-1253", "el"),
          Map.entry("windows-1254", "az tr"),
          Map.entry("windows-1255", "he yi"),
          Map.entry("windows-1256", "ar fa ur"),
          Map.entry("windows-1257", "et lt lv"),
          Map.entry("windows-1258", "vi"),
          Map.entry("x-windows-874", "th"),
          Map.entry("windows-31j", "ja"),
          Map.entry("x-windows-949", "ko"),
          Map.entry("x-windows-950", "zh-hant zh-hk zh-mo zh-tw"),
          Map.entry("GBK", "zh"));

  private CodePages() {}

  static Charset of(String language) {
    for (String tag : Languages.widening(language.toLowerCase(Locale.ROOT))) {
      for (Map.Entry<String, String> page : LANGUAGES.entrySet()) {
        if (List.of(page.getValue().split(" ", -1)).contains(tag)
            && Charset.isSupported(page.getKey())) {
          return Charset.forName(page.getKey());
        }
      }
    }
    return TextDecoder.WINDOWS_1252;
  }
}
