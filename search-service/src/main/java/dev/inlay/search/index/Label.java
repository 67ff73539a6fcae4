package dev.inlay.search.index;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.Document;
import dev.inlay.search.document.Owners;
import dev.inlay.search.text.Stemmer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that hold exact values. A deleted document has none, so no query finds it. */
public enum Label {
  /** The {@link SearchRules#place} of its link. */
  PLACE,
  /** Its addon's installation, alone and with its type. */
  SOURCE,
  APP,
  READER,
  LANGUAGE,
  TYPE,
  ZONE,
  AUTHOR,
  YEAR;

  /** The place of a document with no link, the app of one for all apps, and any reader. */
  public static final String ANY = "*";

  /** Those that can be counted. A document has at most one value of each. */
  public static final List<Label> FACETS = List.of(TYPE, ZONE, AUTHOR, YEAR);

  private static final String MEMBER = "member";
  private static final String GROUP = "group:";

  public List<String> of(Document document) {
    if (document.deleted()) {
      return List.of();
    }
    String installation = Owners.installation(document.addon(), document.since());
    return switch (this) {
      case PLACE -> List.of(document.link() == null ? ANY : SearchRules.place(document.link()));
      case SOURCE -> List.of(installation, installation + "/" + document.type());
      case APP -> document.apps().isEmpty() ? List.of(ANY) : document.apps();
      case READER -> readers(document.access());
      case LANGUAGE ->
          Stream.of(document.language(), Stemmer.primary(document.language())).distinct().toList();
      case TYPE -> List.of(document.type());
      case ZONE -> Stream.ofNullable(document.zone()).toList();
      case AUTHOR -> Stream.ofNullable(document.author()).toList();
      case YEAR -> Stream.ofNullable(document.date()).map(Label::year).toList();
    };
  }

  public static String year(long date) {
    return String.valueOf(Instant.ofEpochMilli(date).atOffset(ZoneOffset.UTC).getYear());
  }

  /** The values of {@link #READER} that let in a member of these groups, or a guest for null. */
  public static List<String> readersFor(@Nullable List<String> groups) {
    return groups == null
        ? List.of(ANY)
        : Stream.concat(Stream.of(ANY, MEMBER), groups.stream().map(GROUP::concat)).toList();
  }

  private static List<String> readers(Access access) {
    return switch (access.kind()) {
      case PUBLIC -> List.of(ANY);
      case MEMBER -> List.of(MEMBER);
      case GROUPS -> access.groups().stream().map(GROUP::concat).toList();
    };
  }
}
