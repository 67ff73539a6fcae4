package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Arguments;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.files.ThemeFiles;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Rendition;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.symbol.Viewer;
import dev.inlay.pages.visit.Viewing;
import io.vertx.core.Future;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Binds the plans of one page to its request, and counts its blocks. */
final class Binder {
  private static final QuietLog LOG = new QuietLog(Binder.class);

  private final Composer composer;
  private final Viewing visit;
  private final Target target;
  private final Facts facts;
  private final Viewer viewer;
  private final String addressTag;
  private final long purgesAtStart;
  private int blocks;

  /** Starts counting from the number of blocks that the page has elsewhere. */
  Binder(Composer composer, Viewing visit, Target target, int blocks) {
    this.composer = composer;
    this.visit = visit;
    this.target = target;
    this.facts = visit.facts(target);
    this.viewer =
        new Viewer(
            visit.language(target),
            visit.member(),
            requireNonNullElse(facts.device(), ""),
            target,
            "");
    this.addressTag = Tags.address(facts.app(), target.place());
    this.purgesAtStart = composer.purges.head();
    this.blocks = blocks;
  }

  /** Any later purge may have come too late for this page. */
  long purgesAtStart() {
    return purgesAtStart;
  }

  String addressTag() {
    return addressTag;
  }

  /** A section whose plan can be bound. If that took a rendition, {@code note} is given it. */
  Future<Section> render(Section section, String variant, Consumer<Rendition> note) {
    Part.Late late = section.plan().late();
    if (late == null) {
      return Future.succeededFuture(section);
    }
    return composer
        .renditions
        .of(visit.app(), late, viewer.withVariant(variant))
        .map(
            made -> {
              note.accept(made);
              return made.within(section);
            });
  }

  /** A stylesheet or a script, or the theme's override of it for this call site. */
  Piece once(Part.Asset asset, String variant) {
    return new Piece.Once(
        visit.app().theme().forCallSites().isEmpty()
            ? asset
            : composer.media.atCallSite(
                visit.app(), asset, ThemeFiles.callSites(variant, target.zone(), target.page())));
  }

  List<Piece> bind(Plan plan) {
    return bind(plan, List.of(), true);
  }

  /** With each block replaced by what its tag encloses. */
  List<Piece> withoutCalls(Plan plan) {
    return bind(plan, List.of(), false);
  }

  private List<Piece> bind(Plan plan, List<URI> outer, boolean calls) {
    List<Piece> pieces = new ArrayList<>(plan.parts().size());
    for (Part part : plan.parts()) {
      if (part instanceof Part.Bytes run) {
        pieces.add(new Piece.Run(run.bytes()));
      } else if (part instanceof Part.Block block) {
        pieces.addAll(calls ? List.of(place(block, outer)) : withoutCalls(block.fallback()));
      } else if (part instanceof Part.Link link) {
        pieces.add(Piece.Run.of(link(link)));
      } else if (part instanceof Part.Media media) {
        pieces.add(
            Piece.Run.of(
                attribute(media.attribute(), composer.media.of(visit.app(), media.path()))));
      } else if (part instanceof Part.Personal personal) {
        pieces.add(new Piece.Personal(personal.token()));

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

  /** Starts a block that lies within the blocks whose calls are {@code outer}. */
  Placement place(Part.Block tag, List<URI> outer) {
    Placement block = new Placement(tag, outer, visit.app().block(tag.name()));
    block.access = block.def == null ? Access.PUBLIC : visit.app().permissions().ruleFor(block.def);
    block.denied = !block.access.admits(visit.member());
    if (block.denied) {
      block.settle(Future.succeededFuture(List.of()));
      return block;
    }
    Source source;
    try {
      source = admit(block);
    } catch (AddonFailure | ProblemException refused) {
      // Nothing more is called here, or a fallback that places its own block would never end.
      block.settle(standIn(block, refused, () -> withoutCalls(block.fallback())));
      return block;
    }
    block.source = source;
    if (visit.wants(Internal.REPLAN) && !source.isShared()) {
      block.settle(Future.succeededFuture(List.of()));
      return block;
    }
    List<URI> within =
        outer.isEmpty()
            ? List.of(source.address())
            : Stream.concat(outer.stream(), Stream.of(source.address())).toList();
    composer
        .sections
        .block(visit, addressTag, source, requireNonNull(block.def).block())
        .recover(failure -> onStable(block, failure))
        .compose(fetched -> expand(block, fetched, within))
        .recover(failure -> standIn(block, failure, () -> bind(block.fallback(), within, true)))
        .onComplete(block::settle);
    return block;
  }

  /**
   * A canary's failure costs the visitor nothing. What stands in is not baked, so the canary is
   * tried again.
   */
  private Future<Fetched> onStable(Placement block, Throwable failure) {
    Addons.BlockDef stable = requireNonNull(block.def).stable();
    if (stable == null
        || visit.cancellation().isCancelled()
        || !visit.app().permissions().ruleFor(stable).admits(visit.member())) {
      return Future.failedFuture(failure);
    }
    Source source =
        Source.of(
            visit,
            stable.addon(),
            Arguments.forBlock(stable, block.tag.params()),
            facts,
            stable.block(),
            stable.block().cache());
    return composer
        .sections
        .block(visit, addressTag, source, stable.block())
        .map(fetched -> fetched.because("its canary failed"));
  }

  private Source admit(Placement block) {
    Addons.BlockDef def = block.def;
    if (def == null) {
      throw refusal("no addon of this app has such a block");
    }
    URI address = Arguments.forBlock(def, block.tag.params());
    if (block.outer.contains(address)) {
      throw refusal("it contains itself, so the cycle is cut");
    }
    if (block.outer.size() >= composer.limits.nesting()) {
      throw refusal(
          "it is nested over " + composer.limits.nesting() + " deep (inlay.limits.nesting)");
    }
    if (++blocks > composer.limits.blocks()) {
      throw refusal(
          "the page has over " + composer.limits.blocks() + " blocks (inlay.limits.blocks)");
    }
    return Source.of(visit, def.addon(), address, facts, def.block(), def.block().cache());
  }

  /** A block is only as good as the essential blocks in it. */
  private Future<List<Piece>> expand(Placement block, Fetched fetched, List<URI> within) {
    block.fetched = fetched;
    Section section = requireNonNull(fetched.reading()).section();
    return section.plan().late() == null
        ? expand(block, section, within)
        : render(section, block.tag.variant(), made -> block.rendition = made)
            .compose(rendered -> expand(block, rendered, within));
  }

  private Future<List<Piece>> expand(Placement block, Section section, List<URI> within) {
    List<Piece> pieces = new ArrayList<>();
    section.assets().forEach(asset -> pieces.add(once(asset, block.tag.variant())));
    pieces.addAll(bind(section.plan(), within, true));
    return Placement.essentials(pieces).map(pieces);
  }

  private Future<List<Piece>> standIn(
      Placement block, Throwable failure, Supplier<List<Piece>> fallback) {
    block.failure = failure;
    if (visit.cancellation().isCancelled()) {
      return Future.failedFuture(failure);
    }
    LOG.warn(
        "The block "
            + block.tag.name()
            + " of the app "
            + facts.app()
            + " failed: "
            + failure.getMessage(),
        visit.id());
    return block.essential ? Future.failedFuture(failure) : Future.succeededFuture(fallback.get());
  }

  private static AddonFailure refusal(String why) {
    return new AddonFailure(AddonFailure.Kind.NOT_CALLED, why);
  }
}
