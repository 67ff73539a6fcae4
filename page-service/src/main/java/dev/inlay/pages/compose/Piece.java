package dev.inlay.pages.compose;

import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.plan.Token;
import dev.inlay.pages.plan.Part;
import io.vertx.core.buffer.Buffer;

/** A part of a plan once it is bound to a request. */
public sealed interface Piece
    permits Piece.Run, Piece.Once, Piece.Open, Piece.Signal, Piece.Personal, Placement {

  /** Finished bytes. */
  record Run(Buffer bytes) implements Piece {
    static Run of(String html) {
      return new Run(Buffer.buffer(html));
    }
  }

  /** A stylesheet or a script, written unless the page already has it. */
  record Once(Part.Asset asset) implements Piece {}

  /** A layout's slot that waits for the main screen, or the place where deferred blocks go. */
  record Open(Part.Slot slot) implements Piece {}

  /** A frame for the gateway, with no content. */
  record Signal(Frame frame) implements Piece {}

  /** A hole for the gateway. */
  record Personal(Token token) implements Piece {}
}
