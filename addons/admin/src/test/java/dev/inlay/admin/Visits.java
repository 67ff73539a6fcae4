package dev.inlay.admin;

import dev.inlay.admin.html.Strings;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.text.Query;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Visits and wording for tests that reach no API. */
public final class Visits {
  public static final Strings KEYS =
      new Strings(
          Locale.ENGLISH,
          Map.of("FAULT_WRONG", "Expected {1}, not {2}."),
          addon -> Phrasebook.EMPTY);

  private Visits() {}

  /** A POST of this form, or a GET for null. */
  public static Visit of(String form) {
    return new Visit(
        "main",
        "en",
        new Member("1", "Editor", List.of("editors")),
        Link.cms("pages"),
        form == null ? null : Query.parse(form),
        null,
        null);
  }
}
