package dev.inlay.search.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.wire.SearchRules;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks the documents that addons send.
 *
 * @param defaultLanguage for a document that names none
 */
public record DocumentReader(Owners owners, String defaultLanguage) {
  private static final Pattern ID = Pattern.compile("[^\\p{Cntrl}]{1,1000}");
  private static final Pattern LINK = Pattern.compile("(?!/|https?://)[^\\p{Cntrl}]{1,4000}");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}]{2,}+|[\\t\\p{Cc}]");
  private static final int MAX_AUTHOR = 255;
  private static final int MAX_LIST = 1_000;

  /**
   * Reads one document.
   *
   * @throws ProblemException with status 422 and every fault, or 403 if it is not the sender's
   */
  public Document read(String sender, JsonNode json) {
    Field root =
        Field.root(json)
            .allowing(
                "addon",
                "type",
                "id",
                "version",
                "deleted",
                "title",
                "body",
                "link",
                "language",
                "author",
                "date",
                "access",
                "apps");
    String addon = root.get("addon").text(sender);
    String type = root.get("type").matching(Names.IDENTIFIER, Names.IDENTIFIER_EXPECTED);
    String id = id(root.get("id"));
    long version = version(root.get("version"));
    boolean deleted = root.get("deleted").flag(false);
    root.check();
    Owners.Owner owner = owners.admit(sender, addon, type);
    if (deleted) {
      return new Document(
          addon,
          owner.since(),
          type,
          id,
          version,
          true,
          "",
          "",
          null,
          defaultLanguage,
          null,
          null,
          Access.only(),
          List.of());
    }
    Field link = root.get("link");
    Field language = root.get("language");
    String author = text(root.get("author"), MAX_AUTHOR);
    Document document =
        new Document(
            addon,
            owner.since(),
            type,
            id,
            version,
            false,
            title(root.get("title")),
            text(root.get("body"), SearchRules.MAX_BODY),
            link.isPresent() || owner.types().containsKey(type)
                ? link.matching(LINK, "a page-link such as site:news:view:3")
                    .replaceFirst("^inlay:", "")
                : null,
            language.isPresent()
                ? language.matching(Names.LANGUAGE, Names.LANGUAGE_EXPECTED)
                : defaultLanguage,
            author.isEmpty() ? null : author,
            date(root.get("date")),
            root.get("access").isPresent()
                ? Access.read(bounded(root.get("access")))
                : Access.PUBLIC,
            bounded(root.get("apps")).items().stream()
                .map(app -> app.matching(Names.SLUG, Names.SLUG_EXPECTED))
                .toList());
    root.check();
    return document;
  }

  private static String id(Field id) {
    String text = id.node().isIntegralNumber() ? id.node().asText() : id.node().asText("");
    if (!(id.node().isIntegralNumber() || id.node().isTextual()) || !ID.matcher(text).matches()) {
      id.fault("a whole number, or one line of up to 1000 characters");
    }
    return text;
  }

  private static long version(Field version) {
    JsonNode node = version.node();
    if (!node.isIntegralNumber()
        || !node.canConvertToLong()
        || node.asLong() < 0
        || node.asLong() > Document.MAX_VERSION) {
      version.fault(
          "a whole number from 0 to " + Document.MAX_VERSION + " that rises with each change");
    }
    return node.asLong();
  }

  private static String title(Field title) {
    if (!title.isPresent()) {
      title.fault("text");
    }
    return text(title, SearchRules.MAX_TITLE);
  }

  private static String text(Field field, int limit) {
    String text = field.text("");
    if (text.length() > limit) {
      field.fault("at most " + limit + " characters");
    }
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  private static Field bounded(Field list) {
    if (list.node().size() > MAX_LIST) {
      list.fault("at most " + MAX_LIST + " names");
    }
    return list;
  }

  private static @Nullable Long date(Field field) {
    Long date = field.isPresent() ? parseDate(field.text()) : null;
    if (field.isPresent() && date == null) {
      field.fault("a time such as 2026-03-01T12:00:00Z, or a date such as 2026-03-01");
    }
    return date;
  }

  /** An RFC 3339 time, or the start of a day in UTC, in milliseconds; null for any other text. */
  public static @Nullable Long parseDate(String text) {
    try {
      OffsetDateTime time =
          text.length() == 10
              ? LocalDate.parse(text).atStartOfDay().atOffset(ZoneOffset.UTC)
              : OffsetDateTime.parse(text);
      return time.getYear() < 1 || time.getYear() > 9999 ? null : time.toInstant().toEpochMilli();
    } catch (DateTimeParseException garbled) {
      return null;
    }
  }
}
