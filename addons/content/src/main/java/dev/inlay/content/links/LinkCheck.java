package dev.inlay.content.links;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.content.catalog.Platform;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Models;
import dev.inlay.content.row.Reads;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Scope;
import dev.inlay.content.row.Selection;
import dev.inlay.content.row.Store;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Kind;
import dev.inlay.content.sql.Statement;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.Listing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One stretch of the report. It ends after a while, with a cursor from which the next goes on. */
public final class LinkCheck {
  private static final Duration TIME = Duration.ofSeconds(8);
  private static final int MAX_FOUND = 200;
  private static final int MAX_HOPS = 5;

  /** A link, and the status that it ended in. */
  public record Broken(
      String addon,
      String object,
      String id,
      String title,
      String column,
      String url,
      int status) {}

  private final Store store;
  private final Platform platform;
  private final @Nullable String host;
  private final long began = System.nanoTime();
  private final Map<String, Integer> known = new HashMap<>();
  private final List<Broken> found = new ArrayList<>();

  /** The host picks the app in which links are tried; null for the default app. */
  public LinkCheck(Store store, Platform platform, @Nullable String host) {
    if (host != null && !host.matches("[\\w.-]{1,253}(:[0-9]{1,5})?")) {
      throw new ProblemException(400, new Fault("host", host, "the host name of an app"));
    }
    this.store = store;
    this.platform = platform;
    this.host = host;
  }

  /** Checks those of some types that the viewer manages, in the order of their ids. */
  public Listing<Broken> run(
      Models models, Collection<Model> among, Viewer viewer, @Nullable String cursor) {
    String[] place = requireNonNullElse(cursor, "").split("~", 2);
    for (Model model : among.stream().sorted(Comparator.comparing(Model::id)).toList()) {
      Scope scope = new Scope(model, viewer);
      List<Column> columns = model.type().columnsOf(Kind.URLPATH);
      if (model.id().compareTo(place[0]) < 0
          || columns.isEmpty()
          || !scope.manages()
          || !viewer.passes(model.type().read())) {
        continue;
      }
      Selection filled =
          Selection.read(models, scope)
              .where(
                  Statement.any(
                      columns.stream()
                          .map(column -> Statement.of(scope.column(column.name()) + " <> ''"))
                          .toList()));
      String next =
          model.id().equals(place[0]) && place.length > 1 && !place[1].isEmpty() ? place[1] : null;
      do {
        if (found.size() >= MAX_FOUND || System.nanoTime() - began > TIME.toNanos()) {
          return new Listing<>(found, model.id() + "~" + requireNonNullElse(next, ""));
        }
        Reads.Page page = store.reads(model).page(filled, next, 20);
        page.rows().forEach(row -> columns.forEach(column -> check(row, column, viewer)));
        next = page.next();
      } while (next != null);
    }
    return new Listing<>(found, null);
  }

  private void check(Row row, Column column, Viewer viewer) {
    String url = row.get(column.name()).asText("");
    String target = target(url);
    int status = target == null ? 200 : known.computeIfAbsent(target, this::follow);
    if (status == 404 || status == 410 || status / 100 == 3) {
      ContentType type = row.model().type();
      found.add(
          new Broken(
              type.addon(),
              type.name(),
              row.key(),
              row.title(viewer.language()),
              column.name(),
              url,
              status));
    }
  }

  /** The path and query of a link within the site; null for any other. */
  static @Nullable String target(String url) {
    String link = url.replaceFirst("#.*", "");
    if (link.startsWith("inlay:")) {
      Map<Boolean, List<String>> parts =
          Arrays.stream(link.substring("inlay:".length()).split(":", -1))
              .collect(Collectors.partitioningBy(part -> part.contains("=")));
      String query = String.join("&", requireNonNull(parts.get(true)));
      link =
          "/"
              + String.join("/", requireNonNull(parts.get(false)))
                  .replaceFirst("^(welcome)?(/|$)", "")
              + (query.isEmpty() ? "" : "?" + query);
    }
    if (link.isEmpty() || link.startsWith("//") || link.matches("(?s)[^/?]*:.*")) {
      return null;
    }
    return Percent.encodeIllegal(link.startsWith("/") ? link : "/" + link);
  }

  /** A page that wants a sign-in, or that leads off the site, is somewhere. */
  private int follow(String start) {
    String target = start;
    for (int hops = 0; ; hops++) {
      Platform.Head head = platform.head(target, host);
      if (head.status() == 429) {
        throw new ProblemException(
            429, "The gateway's rate limit stopped the check. Go on from the same cursor shortly.");
      }
      if (head.status() / 100 != 3 || hops == MAX_HOPS) {
        return head.status();
      }
      String location = requireNonNullElse(head.location(), "");
      if (!location.matches("/(?!/).*") || location.contains("/_inlay/")) {
        return 200;
      }
      target = location;
    }
  }
}
