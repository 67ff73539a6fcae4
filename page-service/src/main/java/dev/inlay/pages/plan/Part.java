package dev.inlay.pages.plan;

import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.symbol.Dimension;
import dev.inlay.pages.symbol.Script;
import io.vertx.core.buffer.Buffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A piece of a plan: bytes, or a hole. */
public sealed interface Part {

  /** Finished UTF-8. Nothing writes to the buffer once it is in a plan. */
  record Bytes(Buffer bytes) implements Part {
    public static Bytes of(String html) {
      return new Bytes(Buffer.buffer(html));
    }
  }

  /** A whole attribute whose value is the address of a page. */
  record Link(String attribute, PageLink link) implements Part {}

  /** A whole attribute whose value is the address of a media file. */
  record Media(String attribute, String path) implements Part {}

  /** The tag for a stylesheet or a script, which a page gets once for each address. */
  record Asset(String address, String html) {}

  /**
   * A block.
   *
   * @param fallback what its tag enclosed
   * @param variant which of a theme's overrides it takes; empty for the usual ones
   * @param source the HTML that compiles to it
   */
  record Block(
      String name,
      Query params,
      Plan fallback,
      boolean defer,
      boolean essential,
      String variant,
      Buffer source)
      implements Part {}

  /** Markup that is compiled for each kind of visitor. It is only ever a plan's first part. */
  final class Late implements Part {
    private static final AtomicLong NUMBERS = new AtomicLong();

    private final Script script;
    private final long number = NUMBERS.incrementAndGet();
    private volatile Set<Dimension> dimensions = Set.of();
    private volatile @Nullable Rendition latest;

    public Late(Script script) {
      this.script = script;
    }

    public Script script() {
      return script;
    }

    /** Names it in a cache without keeping it alive. */
    public long number() {
      return number;
    }

    /** All that any rendition of it has depended on. */
    public Set<Dimension> dimensions() {
      return dimensions;
    }

    public @Nullable Rendition latest() {
      return latest;
    }

    public synchronized void remember(Rendition made) {
      Set<Dimension> all = EnumSet.noneOf(Dimension.class);
      all.addAll(dimensions);
      all.addAll(made.dimensions());
      dimensions = all;
      latest = made;
    }

    public Plan toPlan() {
      return new Plan(List.of(this), false);
    }
  }

  /** Something that the gateway fills in for each visitor. */
  record Personal(Token token) implements Part {
    public static Personal of(Token.Kind kind) {
      return new Personal(Token.of(kind));
    }
  }

  /** A place in a layout. */
  enum Slot implements Part {
    /** The page's title, as text. */
    TITLE,
    /** The title as an {@code h1}, unless the page has its own. */
    HEADING,
    /** The stylesheets and scripts that the main screen asked for. */
    HEAD,
    /** The page's canonical address, and its addresses in other languages. */
    CANONICAL,
    /** Links that choose another of the app's languages. */
    LANGUAGES,
    MAIN,
    TOP,
    LEFT,
    RIGHT,
    BOTTOM,
    /** Where deferred blocks arrive. */
    TAIL
  }
}
