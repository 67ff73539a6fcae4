package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Html;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Arguments;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Binds the plans of one page to its request, and counts its blocks. */
final class Binder {
  private static final QuietLog LOG = new QuietLog(Binder.class);

  /** The blocks that enclose a plan, innermost first. */
  private record Nest(URI call, int depth, @Nullable Nest outer) {
    boolean contains(URI address) {
      return call.equals(address) || (outer != null && outer.contains(address));
    }
  }

  private final Composer composer;
  private final Visit visit;
  private final Target target;
  private final Facts facts;
  private final Cancellation cancellation;
  private int blocks;

  Binder(Composer composer, Visit visit, Target target, Cancellation cancellation) {
    this.composer = composer;
    this.visit = visit;
    this.target = target;
    this.facts = visit.facts(target);
    this.cancellation = cancellation;
  }

  List<Piece> bind(Plan plan) {
    return bind(plan, null, true);
  }

  /** Completes when the essential blocks among some pieces have; fails if one does. */
  static Future<Void> essentials(List<Piece> pieces) {
    List<Future<List<Piece>>> waiting = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Pending block && block.essential()) {
        waiting.add(block.content());
      }
    }
    return waiting.isEmpty() ? Future.succeededFuture() : Future.all(waiting).mapEmpty();
  }

  /** With {@code calls} off, each block is replaced by what its tag encloses. */
  private List<Piece> bind(Plan plan, @Nullable Nest nest, boolean calls) {
    List<Piece> pieces = new ArrayList<>(plan.parts().size());
    for (Part part : plan.parts()) {
      if (part instanceof Part.Bytes run) {
        pieces.add(new Piece.Run(run.bytes()));
      } else if (part instanceof Part.Block block) {
        pieces.addAll(calls ? List.of(place(block, nest)) : bind(block.fallback(), nest, false));
      } else if (part instanceof Part.Link link) {
        pieces.add(Piece.Run.of(link(link)));
      } else if (part instanceof Part.Media media) {
        pieces.add(
            Piece.Run.of(
                attribute(media.attribute(), composer.media.of(visit.app(), media.path()))));
      } else if (part instanceof Part.Asset asset) {
        pieces.add(new Piece.Once(asset));
      } else {
        pieces.add(new Piece.Open((Part.Slot) part));
      }
    }
    return pieces;
  }

  private String link(Part.Link part) {
    RouteTable routes = visit.app().routes();
    Target to = routes.resolve(part.link(), target);
    String written =
        attribute(part.attribute(), routes.link(to, visit.language(target)) + part.link().anchor());
    boolean here =
        part.attribute().equals("href") && part.link().anchor().isEmpty() && to.isPlaceOf(target);
    return here ? written + " aria-current=\"page\"" : written;
  }

  private static String attribute(String name, String value) {
    return name + "=\"" + Html.escape(value) + "\"";
  }

  private Piece place(Part.Block tag, @Nullable Nest outer) {
    Addons.BlockDef def = visit.app().block(tag.name());
    boolean essential = tag.essential() || (def != null && def.block().essential());
    Plan fallback = tag.fallback().isEmpty() && def != null ? def.fallback() : tag.fallback();
    Future<List<Piece>> content;
    try {
      Nest nest = admit(tag, def, outer);
      content =
          call(requireNonNull(def), nest)
              .recover(
                  failure -> standIn(tag, failure, essential, () -> bind(fallback, nest, true)));
    } catch (AddonFailure | ProblemException refused) {
      // Nothing more is called here, or a fallback that places its own block would never end.
      content = standIn(tag, refused, essential, () -> bind(fallback, outer, false));
    }
    return new Piece.Pending(content, tag.defer() && !essential, essential);
  }

  private Nest admit(Part.Block tag, Addons.@Nullable BlockDef def, @Nullable Nest outer) {
    if (def == null) {
      throw refusal("no addon of this app has such a block");
    }
    URI address = Arguments.forBlock(def, tag.params());
    if (outer != null && outer.contains(address)) {
      throw refusal("it contains itself, so the cycle is cut");
    }
    int depth = outer == null ? 1 : outer.depth() + 1;
    if (depth > composer.limits.nesting()) {
      throw refusal(
          "it is nested over " + composer.limits.nesting() + " deep (inlay.limits.nesting)");
    }
    if (++blocks > composer.limits.blocks()) {
      throw refusal(
          "the page has over " + composer.limits.blocks() + " blocks (inlay.limits.blocks)");
    }
    return new Nest(address, depth, outer);
  }

  private Future<List<Piece>> call(Addons.BlockDef def, Nest nest) {
    return composer
        .blocks
        .fetch(visit, facts, def, nest.call(), cancellation)
        .compose(section -> expand(section, nest));
  }

  /** A block is only as good as the essential blocks in it. */
  private Future<List<Piece>> expand(Section section, Nest nest) {
    List<Piece> pieces = new ArrayList<>();
    section.assets().forEach(asset -> pieces.add(new Piece.Once(asset)));
    pieces.addAll(bind(section.plan(), nest, true));
    return essentials(pieces).map(pieces);
  }

  private Future<List<Piece>> standIn(
      Part.Block tag, Throwable failure, boolean essential, Supplier<List<Piece>> fallback) {
    if (cancellation.isCancelled()) {
      return Future.failedFuture(failure);
    }
    LOG.warn(
        "The block "
            + tag.name()
            + " of the app "
            + facts.app()
            + " failed: "
            + failure.getMessage(),
        visit.id());
    return essential ? Future.failedFuture(failure) : Future.succeededFuture(fallback.get());
  }

  private static AddonFailure refusal(String why) {
    return new AddonFailure(AddonFailure.Kind.NOT_CALLED, why);
  }
}
