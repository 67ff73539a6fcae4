package dev.inlay.pages.site;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.pages.markup.Format;
import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stored page as its author wrote it.
 *
 * @param sanitize whether its own text is shown without script; each translation says so for itself
 * @param translations by language
 */
public record PageSource(
    String title,
    Format format,
    String body,
    String layout,
    Access access,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sanitize,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) SortedMap<String, Translation> translations) {
  public static final String DEFAULT_LAYOUT = "default";

  static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_.-]{0,99}");

  private static final Pattern NAME = Pattern.compile(SEGMENT + "(/" + SEGMENT + "){0,9}");
  private static final int MAX_NAME = 255;
  private static final int MAX_TRANSLATIONS = 100;

  /** A stored page with no translations lacks the field. */
  public PageSource {
    translations =
        Collections.unmodifiableSortedMap(
            new TreeMap<>(requireNonNullElse(translations, new TreeMap<String, Translation>())));
  }

  /** Throws a 422 unless this can be a page's name. */
  public static void checkName(String name) {
    if (name.length() > MAX_NAME || !NAME.matcher(name).matches()) {
      throw new ProblemException(
          422,
          new Fault(
              "page",
              name,
              "up to " + MAX_NAME + " letters, digits, _ . and -, with / between folders"));
    }
  }

  /**
   * Reads a whole document, or throws a 422 with all its faults.
   *
   * @param layouts those that the app's theme has
   */
  public static PageSource read(Field page, Collection<String> layouts) {
    page.allowing(
        "name",
        "title",
        "format",
        "body",
        "layout",
        "access",
        "sanitize",
        "translations",
        "etag",
        "warnings");
    String title = page.get("title").text();
    Format format = page.get("format").oneOf(Format.class);
    PageSource result =
        new PageSource(
            title,
            format,
            page.get("body").text(),
            page.get("layout").text(DEFAULT_LAYOUT),
            page.get("access").isPresent() ? Access.read(page.get("access")) : Access.PUBLIC,
            page.get("sanitize").flag(false),
            readTranslations(page.get("translations"), format));
    if (!layouts.contains(result.layout())) {
      page.get("layout").fault("one of " + String.join(", ", layouts));
    }
    page.check();
    return result;
  }

  private static SortedMap<String, Translation> readTranslations(Field all, Format usual) {
    SortedMap<String, Translation> read = new TreeMap<>();
    all.entries()
        .forEach(
            (language, text) -> {
              if (!Names.LANGUAGE.matcher(language).matches()) {
                text.fault(Names.LANGUAGE_EXPECTED + " as its key");
              }
              if (text.isPresent()) {
                read.put(language, Translation.read(text, usual));
              }
            });
    if (read.size() > MAX_TRANSLATIONS) {
      all.fault("at most " + MAX_TRANSLATIONS + " translations");
    }
    return read;
  }

  /** Its own text, in the shape of a translation. */
  public Translation original() {
    return new Translation(title, format, body, sanitize);
  }

  public PageSource withTranslations(SortedMap<String, Translation> others) {
    return new PageSource(title, format, body, layout, access, sanitize, others);
  }

  /** With one translation replaced, or removed if it is null. */
  public PageSource withTranslation(String language, @Nullable Translation text) {
    SortedMap<String, Translation> all = new TreeMap<>(translations);
    all.compute(language, (same, before) -> text);
    return withTranslations(all);
  }

  public PageSource withSanitize(boolean other) {
    return new PageSource(title, format, body, layout, access, other, translations);
  }

  /** With each translation sanitised that an earlier version doesn't have just as it is. */
  public PageSource distrustingTranslationsSince(@Nullable PageSource before) {
    SortedMap<String, Translation> all = new TreeMap<>(translations);
    all.replaceAll(
        (language, text) ->
            before != null && text.equals(before.translations.get(language))
                ? text
                : text.sanitized());
    return withTranslations(all);
  }
}
