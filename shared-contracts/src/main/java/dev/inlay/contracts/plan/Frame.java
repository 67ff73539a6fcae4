package dev.inlay.contracts.plan;

import org.jspecify.annotations.Nullable;

/** The kinds of frame. Each is its code, four bytes of length, and that many bytes. */
public enum Frame {
  /** Part of the page. */
  BYTES('B'),
  /** The end of one hole's content. */
  NEXT('N'),
  /** A {@link Token}'s text. */
  TOKEN('T'),
  /** A change to the session, as JSON, that came too late for a header. */
  SESSION('S'),
  /** A {@link PagePlan} as JSON. */
  PLAN('P'),
  /** In the answer to a batch: the place in it, as four bytes, of the page whose frames follow. */
  TURN('U'),
  /** In the answer to a batch: a header for one page, as its name, a colon and its value. */
  HEADER('H'),
  /** In the answer to a batch: nothing more comes for this page. */
  END('E');

  /** The type of a body made of frames. */
  public static final String MEDIA_TYPE = "application/vnd.inlay.frames";

  public static final int HEADER_BYTES = 5;

  private static final Frame[] ALL = values();

  private final byte code;

  Frame(char code) {
    this.code = (byte) code;
  }

  public byte code() {
    return code;
  }

  /** Null for a frame of a later release, which a reader skips. */
  public static @Nullable Frame of(byte code) {
    for (Frame frame : ALL) {
      if (frame.code == code) {
        return frame;
      }
    }
    return null;
  }
}
