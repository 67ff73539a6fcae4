package dev.inlay.pages.cache;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.pages.addon.Answer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An addon's answer, and how the cache took part.
 *
 * @param reading null if it is no part of a page, or is cached and has not been read here yet
 * @param kept null unless it is cached
 * @param why the reason that it isn't; empty if it is
 */
public record Fetched(
    Answer answer, @Nullable Reading reading, @Nullable Kept kept, State state, String why) {

  /** Where an answer came from. */
  public enum State {
    /** This replica's cache. */
    HIT,
    /** The cache service. */
    SHARED,
    /** A copy past its time, while a new one is fetched. */
    STALE,
    /** The addon, and it is cached now. */
    MISS,
    /** The addon, and it is not cached. */
    LIVE;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Fetched live(Answer answer, @Nullable Reading reading, String why) {
    return new Fetched(answer, reading, null, State.LIVE, why);
  }

  static Fetched of(Kept kept, State state) {
    return new Fetched(kept.answer(), kept.reading(), kept, state, "");
  }

  public Fetched with(Reading made) {
    return new Fetched(answer, made, kept, state, why);
  }

  public Fetched because(String reason) {
    return live(answer, reading, reason);
  }
}
