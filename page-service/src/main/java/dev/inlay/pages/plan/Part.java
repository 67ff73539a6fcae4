package dev.inlay.pages.plan;

import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.routing.PageLink;
import io.vertx.core.buffer.Buffer;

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
   * @param source the HTML that compiles to it
   */
  record Block(
      String name, Query params, Plan fallback, boolean defer, boolean essential, Buffer source)
      implements Part {}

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
    MAIN,
    TOP,
    LEFT,
    RIGHT,
    BOTTOM,
    /** Where deferred blocks arrive. */
    TAIL
  }
}
