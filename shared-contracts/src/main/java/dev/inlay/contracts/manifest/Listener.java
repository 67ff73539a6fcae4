package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.contracts.json.Field;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path that hears of one moment in a request.
 *
 * @param apps the apps that it is for; empty for each one in which the addon is on
 * @param module {@code zone:page}; null for all of an app
 * @param screen one screen of that module; null for all of them
 * @param order lower is called first; then the addons' names decide
 */
public record Listener(
    Event event,
    String path,
    List<String> apps,
    @Nullable String module,
    @Nullable String screen,
    int order,
    int timeoutMs) {
  private static final Pattern MODULE = Pattern.compile(Names.SLUG + ":" + Names.IDENTIFIER);

  /** The moments of a request. */
  public enum Event {
    DETECT,
    BOOTSTRAP,
    BEFORE,
    AFTER,
    TEARDOWN,
    ACCESS_DENIED,
    NOT_FOUND,
    MEDIA_NOT_FOUND,
    EXCEPTION,
    CSRF_FAILED,
    REPLAY_DETECTED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isFor(String app) {
    return apps.isEmpty() || apps.contains(app);
  }

  static Listener read(Field field) {
    field.allowing("event", "path", "apps", "module", "screen", "order", "timeoutMs");
    Field module = field.get("module");
    Field screen = field.get("screen");
    Listener listener =
        new Listener(
            field.get("event").oneOf(Event.class),
            PathReader.callback(field.get("path")),
            field.get("apps").items().stream()
                .map(app -> app.matching(Names.SLUG, Names.SLUG_EXPECTED))
                .toList(),
            module.isPresent()
                ? module.matching(MODULE, "a zone and a page, such as site:polls")
                : null,
            screen.isPresent()
                ? screen.matching(Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED)
                : null,
            Hook.order(field),
            field.get("timeoutMs").integer(1, 10_000, 500));
    if (screen.isPresent() && !module.isPresent()) {
      module.fault("the module that has this screen");
    }
    if (module.isPresent()
        && (listener.event() == Event.DETECT || listener.event() == Event.MEDIA_NOT_FOUND)) {
      module.fault("no module, since none is known at this event");
    }
    return listener;
  }
}
