package dev.inlay.search.text;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.*;

/**
 * Gives words their stems in one language. Each stem carries its language, so that what is a stem
 * in one never finds a word of another. Use it from one thread.
 */
public final class Stemmer {
  /** For every language without a stemmer. Its words are their own stems. */
  public static final String OTHER = "x";

  private static final Map<String, Supplier<SnowballStemmer>> SNOWBALL =
      Map.ofEntries(
          Map.entry("ar", ArabicStemmer::new),
          Map.entry("ca", CatalanStemmer::new),
          Map.entry("da", DanishStemmer::new),
          Map.entry("de", GermanStemmer::new),
          Map.entry("el", GreekStemmer::new),
          Map.entry("en", EnglishStemmer::new),
          Map.entry("es", SpanishStemmer::new),
          Map.entry("et", EstonianStemmer::new),
          Map.entry("eu", BasqueStemmer::new),
          Map.entry("fi", FinnishStemmer::new),
          Map.entry("fr", FrenchStemmer::new),
          Map.entry("ga", IrishStemmer::new),
          Map.entry("hi", HindiStemmer::new),
          Map.entry("hu", HungarianStemmer::new),
          Map.entry("id", IndonesianStemmer::new),
          Map.entry("it", ItalianStemmer::new),
          Map.entry("lt", LithuanianStemmer::new),
          Map.entry("nb", NorwegianStemmer::new),
          Map.entry("nl", DutchStemmer::new),
          Map.entry("no", NorwegianStemmer::new),
          Map.entry("pt", PortugueseStemmer::new),
          Map.entry("ro", RomanianStemmer::new),
          Map.entry("ru", RussianStemmer::new),
          Map.entry("sr", SerbianStemmer::new),
          Map.entry("sv", SwedishStemmer::new),
          Map.entry("tr", TurkishStemmer::new));

  private final String name;
  private final @Nullable SnowballStemmer snowball;

  public Stemmer(String language) {
    Supplier<SnowballStemmer> known = SNOWBALL.get(primary(language));
    this.name = nameFor(language);
    this.snowball = known == null ? null : known.get();
  }

  /** The language of a tag such as {@code pt-BR}, without its region. */
  public static String primary(String tag) {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }

  /** The stemmer that a language gets: the same for all that share one. */
  public static String nameFor(String language) {
    return SNOWBALL.containsKey(primary(language)) ? primary(language) : OTHER;
  }

  /**
   * One stem, or two. Stemmers read accents, but visitors leave them off, so a word with accents is
   * stemmed both with them and without.
   */
  public List<String> stems(Words.Word word) {
    String bare = stem(word.folded());
    if (word.lower().equals(word.folded())) {
      return List.of(bare);
    }
    String accented = Words.fold(stem(word.lower()));
    return accented.equals(bare) ? List.of(bare) : List.of(bare, accented);
  }

  private String stem(String word) {
    if (snowball == null) {
      return name + ":" + word;
    }
    snowball.setCurrent(word);
    snowball.stem();
    return name + ":" + snowball.getCurrent();
  }
}
