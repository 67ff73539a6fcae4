package dev.inlay.pages.addon;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.Flash;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what an answer asks of the visitor's session. */
public final class SessionHeaders {
  private static final Pattern LEVEL =
      Pattern.compile("(?i)\\s*;\\s*level=\"?(inform|notice|warn)\"?\\s*$");
  private static final int MAX_FLASH = 1_000;

  // Every live answer is asked for these, and such a name keeps its hash.
  private static final CharSequence SESSION = HttpHeaders.createOptimized(InlayHeaders.SESSION);
  private static final CharSequence FLASH = HttpHeaders.createOptimized(InlayHeaders.FLASH);
  private static final CharSequence STICKY = HttpHeaders.createOptimized(InlayHeaders.STICKY);
  private static final CharSequence CONTROL =
      HttpHeaders.createOptimized(InlayHeaders.SESSION_CONTROL);

  private SessionHeaders() {}

  /**
   * Null if it asks nothing.
   *
   * @throws AddonFailure if a header is malformed
   */
  public static @Nullable SessionChange read(String addon, MultiMap headers) {
    if (!headers.contains(SESSION)
        && !headers.contains(FLASH)
        && !headers.contains(STICKY)
        && !headers.contains(CONTROL)) {
      return null;
    }
    String control =
        String.join(",", headers.getAll(InlayHeaders.SESSION_CONTROL)).toLowerCase(Locale.ROOT);
    return new SessionChange(
        addon,
        control.contains("clear"),
        values(headers, InlayHeaders.SESSION),
        values(headers, InlayHeaders.STICKY),
        headers.getAll(InlayHeaders.FLASH).stream()
            .map(SessionHeaders::flash)
            .filter(flash -> !flash.text().isBlank())
            .toList(),
        control.contains("rotate"));
  }

  private static ObjectNode values(MultiMap headers, String name) {
    ObjectNode all = Json.tree(Map.of());
    for (String header : headers.getAll(name)) {
      try {
        all.setAll(
            (ObjectNode) Field.root(Documents.parseJson(Percent.decodeOctets(header))).node());
      } catch (ProblemException malformed) {
        throw new AddonFailure(
            AddonFailure.Kind.BAD_ANSWER,
            "its " + name + " header is not a percent-encoded JSON object");
      }
    }
    return all;
  }

  private static Flash flash(String header) {
    Matcher level = LEVEL.matcher(header);
    boolean levelled = level.find();
    String text = Percent.decodeOctets(levelled ? header.substring(0, level.start()) : header);
    return new Flash(
        levelled
            ? Flash.Level.valueOf(level.group(1).toUpperCase(Locale.ROOT))
            : Flash.Level.INFORM,
        text.length() > MAX_FLASH ? text.substring(0, MAX_FLASH) + "…" : text);
  }
}
