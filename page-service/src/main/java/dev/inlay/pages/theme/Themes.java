package dev.inlay.pages.theme;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.files.SiteFolder;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.site.PageSource;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Finds a theme's files: its own, else the default theme's. */
@Singleton
public final class Themes {
  private static final Logger LOG = Logger.getLogger(Themes.class);
  private static final String DEFAULT = "default";
  private static final String HTML = ".html";

  private final SiteFolder folder;
  private final Sandbox sandbox;
  private final Cache<String, Optional<Template>> parsed =
      Caffeine.newBuilder().maximumSize(2_000).build();

  Themes(SiteFolder folder, Sandbox sandbox) {
    this.folder = folder;
    this.sandbox = sandbox;
  }

  public Set<String> names() {
    return folder
        .files()
        .under("themes/")
        .filter(path -> path.contains("/"))
        .map(path -> path.substring(0, path.indexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public Set<String> layouts(String theme) {
    return Stream.of(theme, DEFAULT)
        .flatMap(name -> folder.files().under("themes/" + name + "/layouts/"))
        .filter(path -> path.endsWith(HTML))
        .map(path -> path.substring(0, path.length() - HTML.length()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A theme's version of an addon's template, if it has one. */
  public Optional<Template> override(SiteFiles files, String theme, String addon, String template) {
    return candidates(files, theme, "templates/" + addon + "/" + template + HTML).findFirst();
  }

  /**
   * A layout as a plan. One that is missing or broken gives way to the next best, and is logged.
   */
  public Plan layout(SiteFiles files, String theme, String name, LayoutData data) {
    List<Template> candidates =
        Stream.of(name, PageSource.DEFAULT_LAYOUT)
            .flatMap(layout -> candidates(files, theme, "layouts/" + layout + HTML))
            .toList();
    for (Template template : candidates) {
      try {
        return PlanCompiler.layout(sandbox.render(template, data.variables()));
      } catch (RuntimeException broken) {
        LOG.errorf("The layout %s is not used: %s", template.getId(), broken.getMessage());
      }
    }
    throw new IllegalStateException("Even the bundled layout failed");
  }

  private Stream<Template> candidates(SiteFiles files, String theme, String path) {
    return files
        .inTheme(theme, path)
        .flatMap(file -> parsed.get(file.fingerprint(), key -> parse(file)).stream());
  }

  private Optional<Template> parse(SiteFile file) {
    try {
      return Optional.of(
          sandbox.parse(
              file.name(), TextDecoder.decode(requireNonNull(file.content()).getBytes())));
    } catch (TemplateException broken) {
      LOG.errorf("The template %s is not used: %s", file.name(), broken.getMessage());
      return Optional.empty();
    }
  }
}
