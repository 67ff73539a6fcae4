package dev.inlay.content.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.behavior.Publishable;
import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.behavior.Timestampable;
import dev.inlay.content.http.Reply;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.schema.Presentation;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** A type's newest rows, in Atom. */
final class Feed {
  private static final int ENTRIES = 30;

  private Feed() {}

  static Reply of(Visit visit) {
    Model model = visit.model();
    String language = visit.viewer().language();
    String sort = visit.presentation().sort();
    Query query =
        visit.listQuery(visit.call().query()).with("sort", sort.startsWith("-") ? sort : "-id");
    List<Row> rows = visit.reads().page(visit.select(query), null, ENTRIES).rows();
    String app = visit.call().claims().path("app").asText();
    String module =
        address(
            visit.presentation(),
            ConfigProvider.getConfig()
                .getOptionalValue("inlay.site.origins." + app, String.class)
                .orElse(null));
    Instant newest =
        rows.stream().map(Feed::updated).max(Comparator.naturalOrder()).orElse(Instant.EPOCH);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
            "<feed xmlns=\"http://www.w3.org/2005/Atom\" xml:lang=\"%s\">\n"
                .formatted(escape(language)))
        .append(heading(model.id(), visit.plural(), module, newest))
        .append(
            "<link rel=\"self\" href=\"%s/feed\"/><author><name>%s</name></author>\n"
                .formatted(escape(module), escape(app)));
    for (Row row : rows) {
      xml.append("<entry>")
          .append(
              heading(
                  model.id() + "/" + row.key(),
                  row.title(language),
                  module + "/view/" + Percent.encode(Sluggable.nameOf(row)),
                  updated(row)))
          .append(
              "<published>"
                  + requireNonNullElse(Publishable.date(row), updated(row))
                  + "</published>")
          .append("<summary>" + escape(Display.summary(row, language)) + "</summary></entry>\n");
    }
    return Reply.text(200, "application/atom+xml; charset=utf-8", xml + "</feed>\n");
  }

  /** The module's address: whole if the app's origin is known, else relative to the feed. */
  static String address(Presentation presentation, @Nullable String origin) {
    if (origin == null) {
      return "../" + presentation.module();
    }
    String zone = presentation.zone().equals("welcome") ? "" : presentation.zone() + "/";
    return origin.replaceFirst("/+$", "") + "/" + zone + presentation.module();
  }

  private static String heading(String name, String title, String link, Instant updated) {
    return "<id>urn:uuid:%s</id><title>%s</title><link href=\"%s\"/><updated>%s</updated>"
        .formatted(
            UUID.nameUUIDFromBytes(("inlay content " + name).getBytes(UTF_8)),
            escape(title),
            escape(link),
            updated);
  }

  /**
   * Atom needs a time. For a type without one, a constant keeps readers from seeing edits in it.
   */
  private static Instant updated(Row row) {
    return Stream.of(Timestampable.modified(row), Publishable.date(row))
        .filter(Objects::nonNull)
        .map(Instant::parse)
        .findFirst()
        .orElse(Instant.EPOCH);
  }

  /** XML can't hold most control characters at all. */
  private static String escape(String text) {
    return Html.escape(text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", ""));
  }
}
