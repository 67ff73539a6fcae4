package dev.inlay.pages.files;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.service.QuietLog;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a theme's {@code theme.yaml} says.
 *
 * @param parent the theme that it inherits from; null for the default theme itself
 */
public record ThemeSettings(String title, @Nullable String parent) {
  public static final String FILE = "theme.yaml";

  private static final QuietLog LOG = new QuietLog(ThemeSettings.class);

  /** A theme with no such file, or with a broken one, inherits from the default theme. */
  public static ThemeSettings of(SiteFiles files, String theme) {
    SiteFile file = files.get("themes/" + theme + "/" + FILE);
    try {
      return parse(theme, file == null ? "" : file.text());
    } catch (ProblemException broken) {
      LOG.warn(
          "The " + FILE + " of the theme " + theme + " is not used: " + broken.getMessage(),
          "none");
      return parse(theme, "");
    }
  }

  /** Reads the file's text, or throws a 422. */
  public static ThemeSettings parse(String theme, String text) {
    JsonNode document = Documents.parse(text);
    return read(theme, Field.root(document.isNull() ? Json.tree(Map.of()) : document));
  }

  /** Reads a whole document, or throws a 422 with all its faults. */
  public static ThemeSettings read(String theme, Field settings) {
    Field parent = settings.allowing("name", "title", "parent", "layouts").get("parent");
    boolean root = theme.equals(ThemeFiles.DEFAULT);
    if (root && parent.isPresent()) {
      parent.fault("none, since every theme inherits from this one");
    }
    ThemeSettings read =
        new ThemeSettings(
            settings.get("title").text(theme),
            root
                ? null
                : parent.isPresent()
                    ? parent.matching(Names.SLUG, Names.SLUG_EXPECTED)
                    : ThemeFiles.DEFAULT);
    settings.check();
    return read;
  }
}
