package dev.inlay.registry.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.kit.service.Hashes;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CloudEvent's JSON, which is passed on as it is, and the attributes that route it. */
record Envelope(
    String id,
    String source,
    String type,
    @Nullable String subject,
    @Nullable String traceparent,
    String json) {
  private static final Pattern TEXT = Pattern.compile("[^\\p{Cntrl}]{1,1000}");
  private static final String TEXT_EXPECTED = "one line of 1 to 1000 characters";
  private static final Pattern VERSION = Pattern.compile("1\\.0");
  static final Pattern TRACEPARENT =
      Pattern.compile("[0-9a-f]{2}-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}");

  /** Throws a 422 if it is not a CloudEvent. */
  static Envelope parse(String json) {
    Field event = Field.root(Documents.parseJson(json));
    event.get("specversion").matching(VERSION, "\"1.0\"");
    String trace = event.get("traceparent").node().asText();
    Envelope envelope =
        new Envelope(
            line(event.get("id")),
            line(event.get("source")),
            line(event.get("type")),
            event.get("subject").isPresent() ? line(event.get("subject")) : null,
            TRACEPARENT.matcher(trace).matches() ? trace : null,
            json);
    event.check();
    return envelope;
  }

  static String line(Field attribute) {
    return attribute.matching(TEXT, TEXT_EXPECTED);
  }

  /** What it is kept in order by. Events with no subject keep the order of their source. */
  String key() {
    return requireNonNullElse(subject, source);
  }

  /** The key, short enough for an index. */
  String lane() {
    return sha256(key()).substring(0, 32);
  }

  /** The hash that a webhook's token holds. */
  String digest() {
    return sha256(json);
  }

  private static String sha256(String text) {
    return HexFormat.of().formatHex(Hashes.sha256().digest(text.getBytes(UTF_8)));
  }
}
