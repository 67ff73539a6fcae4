package dev.inlay.pages.site;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.session.Defences;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.pages.routing.LinkForm;
import dev.inlay.pages.routing.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One website's settings, as the API takes and shows them and as they are stored.
 *
 * @param hostnames in lower case; each exact, {@code *.suffix}, or {@code *} for any host
 * @param basePath "/" or a path with no slash at its end
 * @param languages the first is the default
 * @param links the form that generated links use
 * @param notFoundPage a page-link to a stored page
 * @param addonOrder the addons that win a name that two of them claim, the first before all
 */
public record App(
    List<String> hostnames,
    String basePath,
    String title,
    String theme,
    List<String> languages,
    LinkForm links,
    String defaultPage,
    @Nullable String notFoundPage,
    List<CustomRoute> routes,
    List<String> disabledAddons,
    List<String> addonOrder,
    List<CacheRule> cacheRules,
    SessionPolicy session,
    Defences security) {
  /** Stored settings may lack some fields. */
  public App {
    addonOrder = requireNonNullElse(addonOrder, List.of());
  }

  /** The source of a {@link Route}. */
  public record CustomRoute(String path, String to) {}
}
