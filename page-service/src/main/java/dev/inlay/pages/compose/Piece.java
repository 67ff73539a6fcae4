package dev.inlay.pages.compose;

import dev.inlay.pages.plan.Part;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.List;

/** A part of a plan once it is bound to a request. */
public sealed interface Piece {

  /** Finished bytes. */
  record Run(Buffer bytes) implements Piece {
    static Run of(String html) {
      return new Run(Buffer.buffer(html));
    }
  }

  /** A stylesheet or a script, written unless the page already has it. */
  record Once(Part.Asset asset) implements Piece {}

  /** A block on its way. Its content fails only if it is essential. */
  record Pending(Future<List<Piece>> content, boolean defer, boolean essential) implements Piece {}

  /** A layout's slot that waits for the main screen, or the place where deferred blocks go. */
  record Open(Part.Slot slot) implements Piece {}
}
