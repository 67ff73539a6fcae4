package dev.inlay.search.find;

import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.Owners;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Scope;
import dev.inlay.search.text.Stemmer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What some visitors may see, and that again for each of the app's languages with every stored page
 * once: in that language if it is written in it, else in the default.
 *
 * @param whole has every translation
 * @param byLanguage the default first
 */
public record Editions(Scope whole, Map<String, Scope> byLanguage) {

  static Editions of(Scope whole, SearchRules.App app, Owners owners) {
    Clause page = new Clause.Among(Label.SOURCE, owners.sourcesOf(SearchRules.PLATFORM).toList());
    Scope originals =
        app.languages().size() == 1 ? whole : edition(whole, app, page, app.languages().get(0));
    Map<String, Scope> byLanguage = new LinkedHashMap<>();
    for (String language : app.languages()) {
      boolean hasPages = !app.translated().getOrDefault(language, List.of()).isEmpty();
      byLanguage.put(language, hasPages ? edition(whole, app, page, language) : originals);
    }
    return new Editions(whole, byLanguage);
  }

  private static Scope edition(Scope whole, SearchRules.App app, Clause page, String language) {
    Clause own = writtenIn(language, app);
    Clause original = writtenIn(app.languages().get(0), app);
    Clause translated =
        new Clause.Among(Label.PLACE, app.translated().getOrDefault(language, List.of()));
    Clause inAThirdLanguage = new Clause.All(List.of(page), List.of(own, original));
    Clause replaced = new Clause.All(List.of(page, translated), List.of(own));
    return new Scope(
        List.of(new Clause.All(whole.conditions(), List.of(inAThirdLanguage, replaced))));
  }

  /** A document in {@code pt-BR} has the label {@code pt} as well. */
  private static Clause writtenIn(String language, SearchRules.App app) {
    List<String> narrower =
        app.languages().stream()
            .filter(other -> !other.equals(language) && Stemmer.primary(other).equals(language))
            .toList();
    return new Clause.All(
        List.of(new Clause.Among(Label.LANGUAGE, List.of(language))),
        List.of(new Clause.Among(Label.LANGUAGE, narrower)));
  }

  /** The edition of a visitor's language, and then the others. */
  List<Scope> startingWith(String language) {
    return Stream.concat(Stream.ofNullable(byLanguage.get(language)), byLanguage.values().stream())
        .distinct()
        .toList();
  }
}
