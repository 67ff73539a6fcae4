package dev.inlay.content.schema;

import java.util.Map;

/**
 * How a type appears on the site.
 *
 * @param module the name of its modules, in its own zone and in the CMS zone
 * @param title the column that names a row
 * @param sort the order of its lists, such as {@code -created_at}
 * @param translations by language, its labels, descriptions and choices by their own text
 */
public record Presentation(
    String module,
    String zone,
    String label,
    String plural,
    String title,
    String sort,
    Map<String, Map<String, String>> translations) {

  /** A text of the schema in a language or a shorter form of it; else the text itself. */
  public String translate(String text, String language) {
    for (String tag = language;
        !tag.isEmpty();
        tag = tag.substring(0, Math.max(0, tag.lastIndexOf('-')))) {
      String found = translations.getOrDefault(tag, Map.of()).get(text);
      if (found != null) {
        return found;
      }
    }
    return text;
  }

  public String plural(String language) {
    return translate(plural, language);
  }
}
