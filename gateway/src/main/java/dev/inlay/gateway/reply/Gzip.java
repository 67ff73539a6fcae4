package dev.inlay.gateway.reply;

import io.vertx.core.buffer.Buffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** One gzip stream (RFC 1952), made of independent runs. */
public final class Gzip {
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 255};
  private static final byte[] EMPTY_LAST_BLOCK = {3, 0};

  /** Up to this length, as of a token, deflating costs much and saves next to nothing. */
  private static final int STORED = 256;

  private static final ThreadLocal<Deflater> FAST =
      ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED, true));
  private static final ThreadLocal<Deflater> THOROUGH =
      ThreadLocal.withInitial(() -> new Deflater(Deflater.DEFAULT_COMPRESSION, true));

  private final CRC32 checksum = new CRC32();
  private long length;
  private boolean begun;

  /** Deflates some bytes alone, so that the result can stand anywhere in any stream. */
  public static Buffer pack(byte[] plain) {
    return pack(plain, THOROUGH.get());
  }

  private static Buffer pack(byte[] plain, Deflater deflater) {
    Buffer out = Buffer.buffer(plain.length / 2);
    deflater.reset();
    deflater.setInput(plain);
    byte[] room = new byte[Math.min(plain.length + 64, 16 * 1024)];
    int filled;
    do {
      filled = deflater.deflate(room, 0, room.length, Deflater.SYNC_FLUSH);
      out.appendBytes(room, 0, filled);
    } while (filled == room.length);
    return out;
  }

  /**
   * The next bytes of the stream, which decode to all of {@code plain} without waiting for more.
   */
  public Buffer next(Buffer plain) {
    byte[] bytes = plain.getBytes();
    return next(bytes, bytes.length <= STORED ? store(bytes) : pack(bytes, FAST.get()));
  }

  /** The same, for bytes that were packed earlier. */
  public Buffer next(byte[] plain, Buffer packed) {
    checksum.update(plain);
    length += plain.length;
    return begun ? packed : start(packed.length()).appendBuffer(packed);
  }

  private static Buffer store(byte[] plain) {
    return Buffer.buffer(plain.length + 5)
        .appendByte((byte) 0)
        .appendShortLE((short) plain.length)
        .appendShortLE((short) ~plain.length)
        .appendBytes(plain);
  }

  /** The stream's last bytes. */
  public Buffer finish() {
    return start(16)
        .appendBytes(EMPTY_LAST_BLOCK)
        .appendIntLE((int) checksum.getValue())
        .appendIntLE((int) length);
  }

  private Buffer start(int size) {
    Buffer out = Buffer.buffer(size + HEADER.length);
    if (!begun) {
      begun = true;
      out.appendBytes(HEADER);
    }
    return out;
  }
}
