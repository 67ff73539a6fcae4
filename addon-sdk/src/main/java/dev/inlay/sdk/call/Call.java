package dev.inlay.sdk.call;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.text.Percent;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One request's facts, and the headers that its answer has gathered. Addons use the views of it.
 */
@RequestScoped
public class Call {
  /** A call that came from Inlay. */
  public record Verified(
      String token,
      JsonNode claims,
      JsonNode options,
      ObjectNode session,
      @Nullable String traceparent) {}

  private final Map<String, List<String>> headers = new LinkedHashMap<>();
  private final Map<String, ObjectNode> objects = new LinkedHashMap<>();
  private volatile @Nullable Verified verified;

  public void begin(Verified facts) {
    verified = facts;
  }

  /** Empty in an unguarded method. */
  public Optional<Verified> verified() {
    return Optional.ofNullable(verified);
  }

  /** Gives each header that the answer should have. */
  public synchronized void forEachHeader(BiConsumer<String, String> action) {
    headers.forEach((name, values) -> values.forEach(value -> action.accept(name, value)));
    objects.forEach((name, object) -> action.accept(name, Percent.encode(object.toString())));
  }

  Verified facts() {
    return verified()
        .orElseThrow(
            () -> new IllegalStateException("An @Unguarded method is told nothing by Inlay."));
  }

  synchronized void add(String header, String value) {
    headers.computeIfAbsent(header, name -> new ArrayList<>()).add(value);
  }

  synchronized void set(String header, String value) {
    headers.remove(header);
    add(header, value);
  }

  /** Adds a word to a header that holds a list. */
  synchronized void append(String header, String separator, String word) {
    List<String> before = headers.get(header);
    set(header, before == null ? word : before.get(0) + separator + word);
  }

  /** Changes a header that holds a JSON object. */
  synchronized void edit(String header, Consumer<ObjectNode> change) {
    change.accept(objects.computeIfAbsent(header, name -> JsonNodeFactory.instance.objectNode()));
  }

  synchronized void remove(String header) {
    objects.remove(header);
  }
}
