package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Html;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.theme.LayoutData;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One page in the making: a layout whose blocks are under way, waiting for its main content. */
public final class Composition {
  private final Composer composer;
  private final Visit visit;
  private final Binder binder;
  private final List<Piece> frame = new ArrayList<>();

  Composition(Composer composer, Visit visit, Target target, String layout) {
    this.composer = composer;
    this.visit = visit;
    this.binder = new Binder(composer, visit, target, visit.cancellation());
    Map<Part.Slot, Plan> panels = new HashMap<>();
    for (Part.Slot side : LayoutData.SIDES) {
      StoredPage panel = visit.app().panel(target.zone(), side);
      if (panel != null && panel.access().admits(visit.member()) && !panel.plan().isEmpty()) {
        panels.put(side, panel.plan());
      }
    }
    for (Piece piece :
        binder.bind(
            visit
                .app()
                .layout(
                    layout, target.zone(), visit.language(target), Set.copyOf(panels.keySet())))) {
      if (piece instanceof Piece.Open open && LayoutData.SIDES.contains(open.slot())) {
        frame.addAll(binder.bind(panels.getOrDefault(open.slot(), Plan.EMPTY)));
      } else {
        frame.add(piece);
      }
    }
  }

  /**
   * Sends the page once its essential blocks are in. If one fails, nothing is sent, and so does
   * this.
   */
  public Future<Void> send(int status, Section main) {
    List<Piece> page = around(main);
    return Binder.essentials(page)
        .compose(
            ready -> write(status, page),
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503,
                        "A part that this page can't do without is unavailable. Try again shortly.")));
  }

  /** Sends an error page, to which no block is essential. */
  public Future<Void> sendRegardless(int status, Section main) {
    return write(status, around(main));
  }

  private List<Piece> around(Section main) {
    String title = Html.escape(requireNonNullElse(main.title(), visit.app().settings().title()));
    List<Piece> assets = main.assets().stream().<Piece>map(Piece.Once::new).toList();
    List<Piece> page = new ArrayList<>();
    for (Piece piece : frame) {
      switch (piece instanceof Piece.Open open ? open.slot() : Part.Slot.TAIL) {
        case TITLE -> page.add(Piece.Run.of(title));
        case HEADING ->
            page.add(
                Piece.Run.of(
                    main.plan().hasHeading() || title.isEmpty() ? "" : "<h1>" + title + "</h1>"));
        case HEAD -> page.addAll(assets);
        case MAIN -> {
          // Written here only if the layout has no head slot.
          page.addAll(assets);
          page.addAll(binder.bind(main.plan()));
        }
        default -> page.add(piece);
      }
    }
    return page;
  }

  private Future<Void> write(int status, List<Piece> page) {
    HttpServerResponse response = visit.request().response().setStatusCode(status);
    response.putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=utf-8");
    if (!response.headers().contains(HttpHeaders.CACHE_CONTROL)) {
      response.putHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
    }
    if (visit.isHead()) {
      return response.end();
    }
    return new PageWriter(
            response, visit.cancellation(), () -> composer.media.of(visit.app(), "defer.js"))
        .write(page);
  }
}
