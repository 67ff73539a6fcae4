package dev.inlay.pages.site;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.pages.markup.Format;
import java.util.Collection;
import java.util.regex.Pattern;

/** A stored page as its author wrote it. */
public record PageSource(String title, Format format, String body, String layout, Access access) {
  public static final String DEFAULT_LAYOUT = "default";

  static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_.-]{0,99}");

  private static final Pattern NAME = Pattern.compile(SEGMENT + "(/" + SEGMENT + "){0,9}");
  private static final int MAX_NAME = 255;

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
    page.allowing("name", "title", "format", "body", "layout", "access");
    PageSource result =
        new PageSource(
            page.get("title").text(),
            page.get("format").oneOf(Format.class),
            page.get("body").text(),
            page.get("layout").text(DEFAULT_LAYOUT),
            page.get("access").isPresent() ? Access.read(page.get("access")) : Access.PUBLIC);
    if (!layouts.contains(result.layout())) {
      page.get("layout").fault("one of " + String.join(", ", layouts));
    }
    page.check();
    return result;
  }
}
