package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Rendition;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.theme.LayoutData;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One page in the making: a layout whose blocks are under way, waiting for its main content. */
public final class Composition {
  private final Composer composer;
  private final Visit visit;
  private final Target target;
  private final Binder binder;
  private final List<Piece> frame = new ArrayList<>();
  private final List<Rendition> renditions = new ArrayList<>(2);
  private final Future<Void> framed;
  private boolean panelsByGroups;
  private List<Piece> content = List.of();

  Composition(Composer composer, Visit visit, Target target, String layout) {
    this.composer = composer;
    this.visit = visit;
    this.target = target;
    this.binder = new Binder(composer, visit, target, 0);
    String language = visit.language(target);
    Map<Part.Slot, Plan> panels = new HashMap<>();
    this.framed =
        addPanels(panels, language)
            .compose(
                ready ->
                    render(
                        Section.of(
                            visit
                                .app()
                                .layout(
                                    layout, target.zone(), language, Set.copyOf(panels.keySet())),
                            null)))
            .map(
                rendered -> {
                  frame(rendered.plan(), panels);
                  return null;
                });
  }

  /** Adds the panels that have something for this visitor. It waits only for a first rendering. */
  private Future<?> addPanels(Map<Part.Slot, Plan> panels, String language) {
    Future<?> ready = Future.succeededFuture();
    for (Part.Slot side : LayoutData.SIDES) {
      StoredPage panel = visit.app().panel(target.zone(), side);
      panelsByGroups |= panel != null && !panel.access().equals(Access.PUBLIC);
      if (panel != null && panel.access().admits(visit.member())) {
        ready =
            ready
                .compose(before -> render(Section.of(panel.in(language).plan(), null)))
                .map(
                    rendered ->
                        rendered.plan().isEmpty() ? null : panels.put(side, rendered.plan()));
      }
    }
    return ready;
  }

  private void frame(Plan layout, Map<Part.Slot, Plan> panels) {
    for (Piece piece : binder.bind(layout)) {
      if (piece instanceof Piece.Open open && LayoutData.SIDES.contains(open.slot())) {
        frame.addAll(binder.bind(panels.getOrDefault(open.slot(), Plan.EMPTY)));
      } else {
        frame.add(piece);
      }
    }
  }

  private Future<Section> render(Section section) {
    return binder.render(section, "", renditions::add);
  }

  /** The whole page, with all its blocks under way. */
  private Future<List<Piece>> assemble(Section main, boolean found) {
    return framed.compose(ready -> render(main)).map(rendered -> around(rendered, found));
  }

  /**
   * Sends the page once its essential blocks are in. If one fails, nothing is sent, and so does
   * this.
   */
  public Future<Void> send(int status, Main main) {
    return assemble(main.section(), status == 200 && visit.isSafe())
        .compose(page -> send(status, main, page));
  }

  private Future<Void> send(int status, Main main, List<Piece> page) {
    String uncached = Baker.whyNot(composer, visit, target, status, main, renditions);
    Supplier<Baker.Result> baking =
        () ->
            uncached != null
                ? new Baker.Result(null, uncached)
                : new Baker(composer, visit, binder)
                    .bake(target, main, page, panelsByGroups, renditions);
    if (visit.wants(Internal.EXPLAIN)) {
      return Placement.settled(page, any -> true)
          .compose(
              all ->
                  explain(
                      requireEssentials(page).failed() ? 503 : status, main, page, baking.get()));
    }
    Future<Void> ready = beforeHead(visit, page);
    if (visit.wants(Internal.REPLAN)) {
      ready = ready.compose(essentials -> Placement.settled(page, any -> true));
    }
    return ready.compose(
        all -> uncached == null ? writeAndBake(page, baking) : write(status, page, () -> null));
  }

  /** Sends an error page, to which no block is essential. */
  public Future<Void> sendRegardless(int status, Section main) {
    return assemble(main, false).compose(page -> write(status, page, () -> null));
  }

  /**
   * The page as text, once every block is in or has failed. Nothing is sent, and no plan is made.
   */
  public Future<Flattened> flatten(Section main) {
    return assemble(main, false)
        .compose(
            page ->
                Placement.settled(page, any -> true)
                    .map(all -> Flattened.of(page, content, visit.member())));
  }

  /**
   * Waits for the blocks that can change the status, or the cookies of a visitor with no session.
   */
  static Future<Void> beforeHead(Visit visit, List<Piece> pieces) {
    Future<Void> essentials = requireEssentials(pieces);
    if (visit.session().exists() || Placement.in(pieces).noneMatch(Placement::mayBeginSession)) {
      return essentials;
    }
    return essentials.compose(ready -> Placement.settled(pieces, Placement::mayBeginSession));
  }

  private static Future<Void> requireEssentials(List<Piece> pieces) {
    return Placement.essentials(pieces)
        .recover(
            failure ->
                Future.failedFuture(
                    new ProblemException(
                        503,
                        "A part that this page can't do without is unavailable. Try again shortly.")));
  }

  /**
   * If the plan is all that the gateway needs, it gets just that, and can give the page an ETag.
   */
  private Future<Void> writeAndBake(List<Piece> page, Supplier<Baker.Result> baking) {
    if (!Placement.areSettled(page, any -> true)) {
      return write(200, page, () -> baking.get().plan());
    }
    PagePlan plan = baking.get().plan();
    if (plan == null || (plan.recipe() != null && !visit.wants(Internal.REPLAN))) {
      return write(200, page, () -> plan);
    }
    visit.request().response().putHeader(Internal.PLAN_ONLY, "1");
    return write(200, List.of(), () -> plan);
  }

  private Future<Void> explain(int status, Main main, List<Piece> page, Baker.Result baked) {
    Explanation explanation = Explanation.of(visit.app().name(), target, status, main, page, baked);
    return visit
        .request()
        .response()
        .putHeader(Internal.WANT, Internal.EXPLAIN)
        .end(Json.write(explanation));
  }

  /** Only a page that was {@code found} has an address to name or to come back to. */
  private List<Piece> around(Section main, boolean found) {
    String title = Html.escape(requireNonNullElse(main.title(), visit.app().settings().title()));
    List<Piece> assets = main.assets().stream().map(asset -> binder.once(asset, "")).toList();
    List<Piece> page = new ArrayList<>();
    for (Piece piece : frame) {
      switch (piece instanceof Piece.Open open ? open.slot() : Part.Slot.TAIL) {
        case TITLE -> page.add(Piece.Run.of(title));
        case HEADING ->
            page.add(
                Piece.Run.of(
                    main.plan().hasHeading() || title.isEmpty() ? "" : "<h1>" + title + "</h1>"));
        case HEAD -> page.addAll(assets);
        case CANONICAL ->
            page.add(
                Piece.Run.of(
                    found ? addresses().forHead(composer.originOf(visit.app().name())) : ""));
        case LANGUAGES -> page.add(Piece.Run.of(addresses().switcher(found)));
        case MAIN -> {
          // Written here only if the layout has no head slot.
          page.addAll(assets);
          content = binder.bind(main.plan());
          page.addAll(content);
        }
        default -> page.add(piece);
      }
    }
    return page;
  }

  private PageAddresses addresses() {
    return new PageAddresses(visit.app(), target, visit.language(target));
  }

  private Future<Void> write(int status, List<Piece> page, Supplier<@Nullable PagePlan> plan) {
    HttpServerResponse response = visit.request().response().setStatusCode(status);
    if (Placement.hasForms(page)) {
      response.putHeader(Internal.HAS_FORMS, "1");
    }
    return composer.writer(visit, List.of()).write(page, plan);
  }
}
