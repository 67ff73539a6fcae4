package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.plan.Plan;
import java.time.Instant;
import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A stored page, compiled.
 *
 * @param saved when it last changed; null if that is not known
 */
public record StoredPage(
    String title,
    Plan plan,
    String layout,
    Access access,
    SortedMap<String, StoredPage> translations,
    @Nullable Instant saved) {

  public StoredPage(String title, Plan plan, String layout, Access access) {
    this(title, plan, layout, access, Collections.emptySortedMap(), null);
  }

  /** Compiles a page in each of its languages. This can take a while. */
  public static StoredPage compile(PageSource source, @Nullable Instant saved) {
    SortedMap<String, StoredPage> translations = new TreeMap<>();
    source
        .translations()
        .forEach(
            (language, text) ->
                translations.put(
                    language,
                    new StoredPage(text.title(), compile(text), source.layout(), source.access())));
    return new StoredPage(
        source.title(),
        compile(source.original()),
        source.layout(),
        source.access(),
        Collections.unmodifiableSortedMap(translations),
        saved);
  }

  private static Plan compile(Translation text) {
    return text.format().compile(text.body(), !text.sanitize());
  }

  /** Its translation into a language, or itself if it has none. */
  public StoredPage in(String language) {
    return translations.getOrDefault(language, this);
  }

  /** The languages that it is translated into. */
  public Set<String> languages() {
    return translations.keySet();
  }

  /** Whether, in any of its languages, it includes a page of this name from any zone. */
  public boolean includes(String page) {
    return plan.includes().contains(page)
        || translations.values().stream().anyMatch(text -> text.includes(page));
  }

  /** Whether other pages' menus and breadcrumbs would show both alike, to the same visitors. */
  public boolean isListedAs(StoredPage other) {
    return title.equals(other.title)
        && access.equals(other.access)
        && languages().equals(other.languages())
        && languages().stream()
            .allMatch(language -> in(language).title.equals(other.in(language).title));
  }
}
