package dev.inlay.pages.language;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What follows from a language's tag. */
public final class Languages {
  /** Tried when all others lack a string. */
  public static final String LAST = "en";

  private static final Set<String> RIGHT_TO_LEFT =
      Set.of("ar", "arc", "ckb", "dv", "fa", "he", "iw", "ks", "ps", "sd", "syr", "ug", "ur", "yi");
  private static final Set<String> RIGHT_TO_LEFT_SCRIPTS =
      Set.of("Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa");

  private Languages() {}

  /**
   * The languages to try for one that is wanted: for nl-BE that, nl, the app's usual one, and en.
   */
  public static List<String> chain(String wanted, String usual) {
    return Stream.concat(
            Stream.of(wanted, usual).flatMap(tag -> widening(tag).stream()), Stream.of(LAST))
        .distinct()
        .toList();
  }

  /** A tag, and then each shorter form of it. */
  public static List<String> widening(String tag) {
    return Stream.iterate(
            tag,
            form -> !form.isEmpty(),
            form -> form.substring(0, Math.max(0, form.lastIndexOf('-'))))
        .toList();
  }

  /** The value of HTML's {@code dir}. */
  public static String direction(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    boolean reversed =
        locale.getScript().isEmpty()
            ? RIGHT_TO_LEFT.contains(locale.getLanguage())
            : RIGHT_TO_LEFT_SCRIPTS.contains(locale.getScript());
    return reversed ? "rtl" : "ltr";
  }

  /** What its own speakers call it. */
  public static String ownName(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    String name = locale.getDisplayName(locale);
    return name.isEmpty() ? tag : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
  }
}
