package dev.inlay.pages.compose;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.Frame;
import dev.inlay.kit.purge.PurgeTable;
import dev.inlay.kit.purge.Purges;
import dev.inlay.pages.cache.CacheSettings;
import dev.inlay.pages.files.SiteFolder;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.rendition.Renditions;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Viewing;
import dev.inlay.pages.visit.Visit;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Starts compositions. */
@Singleton
public final class Composer {
  private static final long MAX_RECIPES = 16 << 20;

  final Sections sections;
  final MediaAddresses media;
  final Limits limits;
  final CacheSettings caching;
  final PurgeTable purges;
  final Renditions renditions;
  private final Map<String, URI> origins;

  private final Cache<Buffer, Recipe.Compiled> recipes =
      Caffeine.newBuilder()
          .maximumWeight(MAX_RECIPES)
          .weigher((Buffer json, Recipe.Compiled recipe) -> 512 + 4 * json.length())
          .executor(Runnable::run)
          .build();

  Composer(
      Sections sections,
      MediaAddresses media,
      Limits limits,
      CacheSettings caching,
      Purges purges,
      Renditions renditions,
      SiteFolder.Settings site) {
    this.renditions = renditions;
    this.origins = Map.copyOf(site.origins());
    this.sections = sections;
    this.media = media;
    this.limits = limits;
    this.caching = caching;
    this.purges = purges.table();
  }

  /** Binds a page's layout and panels, which starts their blocks. */
  public Composition begin(Visit visit, Target target, String layout) {
    return new Composition(this, visit, target, layout);
  }

  /** Sends the content of a plan's holes. Like a page, it fails if an essential one does. */
  public Future<Void> fill(Visit visit, Buffer json) {
    Recipe.Compiled compiled = compile(json);
    List<Piece> pieces = place(visit, compiled);
    return Composition.beforeHead(visit, pieces)
        .compose(ready -> writer(visit, compiled.recipe().assets()).write(pieces, () -> null));
  }

  /** Fills the holes of the pages in a batch that have one recipe. None of them is essential. */
  public BiFunction<Viewing, BatchAnswer.Turn, Future<Void>> filler(Buffer json) {
    Recipe.Compiled compiled = compile(json);
    return (visit, turn) ->
        writer(visit, turn, compiled.recipe().assets()).write(place(visit, compiled), () -> null);
  }

  private Recipe.Compiled compile(Buffer json) {
    return recipes.get(json, key -> Json.read(json.toString(), Recipe.class).compile());
  }

  private List<Piece> place(Viewing visit, Recipe.Compiled compiled) {
    Recipe recipe = compiled.recipe();
    Binder binder = new Binder(this, visit, recipe.target(), recipe.baked());
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < recipe.holes().size(); i++) {
      Part.Block tag = compiled.tags().get(i).orElse(null);
      pieces.add(
          tag == null
              ? new Piece.Open(Part.Slot.TAIL)
              : binder.place(tag, recipe.holes().get(i).outer()));
      pieces.add(new Piece.Signal(Frame.NEXT));
    }
    return pieces;
  }

  PageWriter writer(Visit visit, Collection<String> assetsAlreadyThere) {
    return writer(visit, new ResponseSink(visit.request().response()), assetsAlreadyThere);
  }

  private PageWriter writer(Viewing visit, FrameSink sink, Collection<String> assetsAlreadyThere) {
    return new PageWriter(visit, sink, assetsAlreadyThere, () -> media.of(visit.app(), "defer.js"));
  }

  /** What an app's canonical links start with; empty if the operator has not said. */
  String originOf(String app) {
    URI origin = origins.get(app);
    return origin == null ? "" : origin.getScheme() + "://" + origin.getRawAuthority();
  }
}
