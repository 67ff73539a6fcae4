package dev.inlay.pages.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.pages.files.FileIndex;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.ThemeFiles;
import dev.inlay.pages.markup.Fragment;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.symbol.Scope;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Finds a theme's templates, its own or those that it inherits, and renders with them. */
@Singleton
public final class Themes {
  private static final Logger LOG = Logger.getLogger(Themes.class);
  private static final String LAYOUTS = "layouts/";
  private static final String HTML = ".html";

  private final FileIndex index;
  private final Sandbox sandbox;
  private final Cache<String, Optional<Template>> parsed =
      Caffeine.newBuilder().maximumSize(2_000).build();

  Themes(FileIndex index, Sandbox sandbox) {
    this.index = index;
    this.sandbox = sandbox;
  }

  public Set<String> names() {
    return index.files().themes();
  }

  public Set<String> layouts(String theme) {
    return index.files().theme(theme).byPath().keySet().stream()
        .filter(path -> path.startsWith(LAYOUTS) && path.endsWith(HTML))
        .map(path -> path.substring(LAYOUTS.length(), path.length() - HTML.length()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A theme's version of an addon's template, for everywhere, if it has one. */
  public Optional<Template> override(ThemeFiles theme, String addon, String template) {
    return candidates(theme, "templates/" + addon + "/" + template + HTML).findFirst();
  }

  /**
   * A view, which takes the theme's override for its call site if there is one, else {@code usual}.
   */
  public Part.Late view(ThemeFiles theme, String addon, String name, Template usual, Object data) {
    String stem = "templates/" + addon + "/" + name;
    return new Part.Late(
        scope -> {
          Template template =
              theme.forCallSites().contains(stem)
                  ? forCallSite(theme, stem, scope).orElse(usual)
                  : usual;
          return scope.compile(
              () -> sandbox.render(template, data, scope, addon),
              html -> {
                Fragment fragment = Fragment.read(html.getBytes(UTF_8), UTF_8);
                return Section.of(fragment.plan(), fragment.title());
              });
        });
  }

  private Optional<Template> forCallSite(ThemeFiles theme, String stem, Scope scope) {
    return ThemeFiles.callSites(scope.variant(), scope.page().zone(), scope.page().page()).stream()
        .flatMap(site -> candidates(theme, stem + "@" + site + HTML))
        .findFirst();
  }

  /** A layout. One that is missing or broken gives way to the next best, and is logged. */
  public Part.Late layout(ThemeFiles theme, String name, LayoutData data) {
    return new Part.Late(
        scope -> {
          for (Template template :
              Stream.of(name, PageSource.DEFAULT_LAYOUT)
                  .flatMap(layout -> candidates(theme, LAYOUTS + layout + HTML))
                  .toList()) {
            try {
              return scope.compile(
                  () -> sandbox.render(template, data.variables(), scope, null),
                  html -> Section.of(PlanCompiler.layout(html), null));
            } catch (RuntimeException broken) {
              LOG.errorf("The layout %s is not used: %s", template.getId(), broken.getMessage());
            }
          }
          throw new IllegalStateException("Even the bundled layout failed");
        });
  }

  private Stream<Template> candidates(ThemeFiles theme, String path) {
    return theme.versions(path).stream()
        .flatMap(file -> parsed.get(file.fingerprint(), key -> parse(file)).stream());
  }

  private Optional<Template> parse(SiteFile file) {
    try {
      return Optional.of(sandbox.parse(file.name(), file.text()));
    } catch (RuntimeException broken) {
      LOG.errorf("The template %s is not used: %s", file.name(), broken.getMessage());
      return Optional.empty();
    }
  }
}
