package dev.inlay.pages.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.site.App;
import dev.inlay.pages.site.Edit;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.PageSource;
import dev.inlay.pages.store.Pages;
import dev.inlay.pages.store.Precondition;
import dev.inlay.pages.theme.Themes;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Collection;

/** What every way of changing a page shares: its limits, and the answer with its warnings. */
@Singleton
final class Editor {
  private final Pages pages;
  private final Themes themes;
  private final MarkupWarnings warnings;
  private final long sizeLimit;

  Editor(Pages pages, Themes themes, MarkupWarnings warnings, Limits limits) {
    this.pages = pages;
    this.themes = themes;
    this.warnings = warnings;
    this.sizeLimit = limits.pageSource().asLongValue();
  }

  static Member author(HttpServerRequest request) {
    return requireNonNull(Member.read(request::getHeader));
  }

  static ObjectNode view(PageKey key, PageSource source, String tag) {
    return Replies.named(key.page(), source).put("etag", tag);
  }

  PageSource read(Field document, App app) {
    return read(document, themes.layouts(app.theme()));
  }

  PageSource read(Field document, Collection<String> layouts) {
    PageSource source = PageSource.read(document, layouts);
    checkSize("body", source.body());
    source
        .translations()
        .forEach((language, text) -> checkSize("translations." + language + ".body", text.body()));
    return source;
  }

  void checkSize(String field, String body) {
    int size = body.getBytes(UTF_8).length;
    if (size > sizeLimit) {
      throw new ProblemException(
          413,
          new Fault(
              field,
              size + " bytes",
              "at most " + sizeLimit + " bytes (inlay.limits.page-source)"));
    }
  }

  Uni<Response> edit(HttpServerRequest request, String app, PageKey key, Edit edit) {
    return pages
        .edit(author(request), app, key, edit, Precondition.of(request))
        .chain(
            written -> {
              Pages.Saved saved = written.value();
              return warnings
                  .of(app, key.zone(), saved.source())
                  .map(
                      found ->
                          Response.status(saved.created() ? 201 : 200)
                              .entity(view(key, saved.source(), saved.tag()).set("warnings", found))
                              .header("ETag", saved.tag())
                              .header(Internal.SITE_REVISION, written.revision())
                              .build());
            });
  }
}
