package dev.inlay.gateway.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.Session;
import dev.inlay.contracts.session.SessionChange;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A language that a visitor picked, which their session keeps. */
public final class LanguageChoice {
  /** No addon can have this name. */
  private static final String OWNER = "_inlay";

  private static final String KEY = "language";

  private LanguageChoice() {}

  /** Null if they picked none, or one that the app no longer has. */
  public static @Nullable String of(Browser browser) {
    Session session = browser.session();
    ObjectNode own = session == null ? null : session.values().get(OWNER);
    String language = own == null ? null : own.path(KEY).textValue();
    return language != null && browser.app().languages().contains(language) ? language : null;
  }

  /** Keeps a choice, or fails with a 400 if the app has no such language. */
  public static Future<Void> keep(Sessions sessions, Browser browser, @Nullable String language) {
    List<String> known = browser.app().languages();
    if (language == null || !known.contains(language)) {
      throw new ProblemException(
          400, new Fault("to", language, "one of " + String.join(", ", known)));
    }
    SessionChange change =
        new SessionChange(
            OWNER, false, Json.tree(Map.of(KEY, language)), Json.tree(Map.of()), List.of(), false);
    return sessions.settle(browser, List.of(change), false);
  }
}
