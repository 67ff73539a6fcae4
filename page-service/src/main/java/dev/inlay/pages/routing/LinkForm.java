package dev.inlay.pages.routing;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The built-in ways to write an address. All of them are always understood. */
public enum LinkForm {
  /** {@code /site/polls/view/3} */
  PATH,
  /** {@code /site/polls/view/3.htm} */
  HTM,
  /** {@code /site/pg/polls/view/3} */
  PG,
  /** {@code /site/index.php?page=polls&type=view&id=3} */
  INDEX,
  /** {@code /site/polls?action=view&id=3} */
  QUERY;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
