package dev.inlay.kit.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.Listing;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the parts of API requests that all resources share. */
public final class Requests {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1_000;

  private Requests() {}

  /** A JSON body, in whatever encoding it was saved. Broken syntax is a 400. */
  public static Field body(byte @Nullable [] bytes) {
    JsonNode document;
    try {
      document = Documents.parseJson(TextDecoder.decode(bytes == null ? new byte[0] : bytes));
    } catch (ProblemException broken) {
      throw new ProblemException(Problem.of(400, broken.problem().errors()));
    }
    return Field.root(document);
  }

  /** The {@code limit} of a list. */
  public static int limit(@Nullable String limit) {
    if (limit == null) {
      return DEFAULT_LIMIT;
    }
    int value = limit.matches("[0-9]{1,4}") ? Integer.parseInt(limit) : 0;
    if (value < 1 || value > MAX_LIMIT) {
      throw new ProblemException(
          400, new Fault("limit", limit, "a whole number from 1 to " + MAX_LIMIT));
    }
    return value;
  }

  /** The name after which a list goes on; empty for its first page. */
  public static String after(@Nullable String cursor) {
    try {
      String name = cursor == null ? "" : new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
      if (name.indexOf('\0') < 0) {
        return name;
      }
    } catch (IllegalArgumentException garbled) {
      // Refused below.
    }
    throw new ProblemException(400, new Fault("cursor", cursor, "the 'next' of an earlier page"));
  }

  /** One page of a list, from up to {@code limit + 1} rows in the order of their names. */
  public static <R, T> Listing<T> page(
      List<R> rows, int limit, Function<R, String> name, Function<R, T> view) {
    String next =
        rows.size() > limit
            ? Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(name.apply(rows.get(limit - 1)).getBytes(UTF_8))
            : null;
    return new Listing<>(rows.stream().limit(limit).map(view).toList(), next);
  }
}
