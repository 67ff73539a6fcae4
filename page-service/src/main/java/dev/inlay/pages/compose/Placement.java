package dev.inlay.pages.compose;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Rendition;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block on a page, from the moment it is started. */
final class Placement implements Piece {
  final Part.Block tag;

  /** The calls of the blocks that enclose it, outermost first. */
  final List<URI> outer;

  final Addons.@Nullable BlockDef def;
  final boolean essential;

  private final Promise<List<Piece>> content = Promise.promise();
  private final long began = System.nanoTime();
  private long nanos;

  Access access = Access.PUBLIC;

  /** Whether the visitor may not have it, and so gets nothing in its place. */
  boolean denied;

  /** Set once it is let through to its addon or the cache. */
  @Nullable Source source;

  @Nullable Fetched fetched;

  /** Set if its answer is a view that was rendered for this kind of visitor. */
  @Nullable Rendition rendition;

  /** Set if its fallback, or nothing, stands in for it. */
  @Nullable Throwable failure;

  Placement(Part.Block tag, List<URI> outer, Addons.@Nullable BlockDef def) {
    this.tag = tag;
    this.outer = outer;
    this.def = def;
    this.essential = tag.essential() || (def != null && def.block().essential());
  }

  /** Fails only if the block is essential. */
  Future<List<Piece>> content() {
    return content.future();
  }

  void settle(AsyncResult<List<Piece>> result) {
    nanos = System.nanoTime() - began;
    content.handle(result);
  }

  long nanos() {
    return nanos;
  }

  boolean isDeferred() {
    return tag.defer() && !essential;
  }

  /** Whether it may make a session, whose cookie has to go out before any of the page. */
  boolean mayBeginSession() {
    return source != null && source.session() && !isDeferred();
  }

  /** Whether a CSRF token is among some pieces, as far as they have arrived. */
  static boolean hasForms(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (piece instanceof Placement block
          ? hasForms(block.pieces())
          : piece instanceof Piece.Personal own && own.token().isCsrf()) {
        return true;
      }
    }
    return false;
  }

  Plan fallback() {
    return tag.fallback().isEmpty() && def != null ? def.fallback() : tag.fallback();
  }

  /** Its content so far. */
  List<Piece> pieces() {
    return content().succeeded() ? content().result() : List.of();
  }

  /** The blocks among some pieces. */
  static Stream<Placement> in(List<Piece> pieces) {
    return pieces.stream().filter(Placement.class::isInstance).map(Placement.class::cast);
  }

  /** Whether the chosen blocks among some pieces, and the chosen ones within those, are all in. */
  static boolean areSettled(List<Piece> pieces, Predicate<Placement> chosen) {
    return in(pieces)
        .filter(chosen)
        .allMatch(block -> block.content().isComplete() && areSettled(block.pieces(), chosen));
  }

  /** Completes when {@link #areSettled} holds. */
  static Future<Void> settled(List<Piece> pieces, Predicate<Placement> chosen) {
    return Future.join(
            in(pieces)
                .filter(chosen)
                .map(block -> block.content().transform(either -> settled(block.pieces(), chosen)))
                .toList())
        .mapEmpty();
  }

  /** Completes when the essential blocks among some pieces have; fails if one does. */
  static Future<Void> essentials(List<Piece> pieces) {
    List<Future<List<Piece>>> waiting = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Placement block && block.essential) {
        waiting.add(block.content());
      }
    }
    return waiting.isEmpty() ? Future.succeededFuture() : Future.all(waiting).mapEmpty();
  }
}
