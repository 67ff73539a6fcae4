package dev.inlay.pages.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseDecoder;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.MultiMap;
import io.vertx.core.http.impl.headers.HeadersAdaptor;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One connection, with one call on it at a time. Anything that comes after an answer's end closes
 * it, so that no visitor can be given what was meant for another.
 */
public final class Line extends ChannelInboundHandlerAdapter {
  private static final byte[] NOTHING = {};

  /** Whoever borrows a line. Everything it is told, it is told on the line's event loop. */
  public interface User {
    /** False once it has given up. */
    boolean isWaiting();

    /** It must now call {@link #get}. */
    void take(Line line);

    void onAnswer(int status, MultiMap headers, byte[] body);

    void onFailure(Throwable cause, boolean afterHead);
  }

  /** An answer's body is over its bound. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  private static final class Decoder extends HttpResponseDecoder {
    Decoder(int headBytes) {
      super(new HttpDecoderConfig().setMaxHeaderSize(headBytes).setMaxChunkSize(1 << 16));
    }

    boolean hasLeftovers() {
      return actualReadableBytes() > 0;
    }
  }

  private enum State {
    IDLE,
    LENT,
    /** Its answer is whole, but the read that brought it is not over. */
    ANSWERED,
    CLOSED
  }

  private final Lines.Shelf shelf;
  private final Decoder decoder;
  private final ChannelHandlerContext socket;
  private final byte[] afterTarget;
  private final long maxBody;

  long idleSince;

  private State state = State.IDLE;
  private @Nullable User user;
  private @Nullable HttpResponse head;
  private byte[] body = NOTHING;
  private int length;

  private Line(
      Lines.Shelf shelf, ChannelHandlerContext socket, String authority, Lines.Bounds bounds) {
    this.shelf = shelf;
    this.socket = socket;
    this.decoder = new Decoder(bounds.headBytes());
    this.afterTarget = (" HTTP/1.1\r\nhost: " + authority + "\r\n").getBytes(UTF_8);
    this.maxBody = bounds.bodyBytes();
  }

  /** Takes over a new connection, ahead of the handler at this place in its pipeline. */
  static Line before(
      ChannelHandlerContext place, Lines.Shelf shelf, String authority, Lines.Bounds bounds) {
    Line line = new Line(shelf, place, authority, bounds);
    place
        .pipeline()
        .addBefore(place.name(), "decoder", line.decoder)
        .addBefore(place.name(), "line", line);
    return line;
  }

  void lendTo(User next) {
    state = State.LENT;
    user = next;
    next.take(this);
  }

  /** Headers as they go on the wire. Vert.x has already refused any that could end a line. */
  public static byte[] encode(MultiMap headers) {
    ByteBuf out = Unpooled.buffer();
    write(headers, out);
    return ByteBufUtil.getBytes(out);
  }

  private static void write(MultiMap headers, ByteBuf out) {
    for (Map.Entry<String, String> header : headers) {
      out.writeBytes(header.getKey().getBytes(ISO_8859_1)).writeShort(':' << 8 | ' ');
      out.writeBytes(header.getValue().getBytes(ISO_8859_1)).writeShort('\r' << 8 | '\n');
    }
  }

  /** Sends a request, with some headers that {@link #encode} gave and some others. */
  public void get(String target, byte[] encoded, MultiMap headers) {
    ByteBuf out = PooledByteBufAllocator.DEFAULT.directBuffer(2_048);
    ByteBufUtil.writeAscii(out, target.startsWith("/") ? "GET " : "GET /");
    ByteBufUtil.writeUtf8(out, target);
    write(headers, out.writeBytes(afterTarget).writeBytes(encoded));
    var unused = socket.writeAndFlush(out.writeShort('\r' << 8 | '\n'), socket.voidPromise());
  }

  /** Closes it, and tells its user nothing more. */
  public void hangUp() {
    State was = state;
    state = State.CLOSED;
    user = null;
    body = NOTHING;
    if (was != State.CLOSED) {
      var unused = socket.close();
      if (was == State.IDLE) {
        shelf.forget(this);
      } else {
        shelf.release();
      }
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    try {
      if (state != State.LENT || !(message instanceof HttpObject part)) {
        fail(new IllegalStateException("it does not speak HTTP/1.1"));
      } else if (part.decoderResult().isFailure()) {
        fail(part.decoderResult().cause());
      } else if (part instanceof HttpResponse response) {
        readHead(response);
      } else if (head != null) {
        readContent(head, (HttpContent) part);
      }
    } finally {
      ReferenceCountUtil.release(message);
    }
  }

  private void readHead(HttpResponse response) {
    if (response.status().codeClass() == HttpStatusClass.INFORMATIONAL) {
      return;
    }
    head = response;
    long declared = HttpUtil.getContentLength(response, 0L);
    if (declared > maxBody) {
      fail(new TooLarge());
    } else {
      body = new byte[(int) declared];
      length = 0;
    }
  }

  private void readContent(HttpResponse response, HttpContent part) {
    int count = part.content().readableBytes();
    if (length + count > maxBody) {
      fail(new TooLarge());
      return;
    }
    if (length + count > body.length) {
      body = Arrays.copyOf(body, (int) Math.min(maxBody, Math.max(length + count, 2L * length)));
    }
    part.content().readBytes(body, length, count);
    length += count;
    if (part instanceof LastHttpContent) {
      deliver(response);
    }
  }

  private void deliver(HttpResponse response) {
    User asker = requireNonNull(user);
    byte[] whole = length == body.length ? body : Arrays.copyOf(body, length);
    state = State.ANSWERED;
    user = null;
    head = null;
    body = NOTHING;
    if (!HttpUtil.isKeepAlive(response) || !socket.channel().isActive()) {
      hangUp();
    }
    asker.onAnswer(response.status().code(), new HeadersAdaptor(response.headers()), whole);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    if (state != State.LENT && decoder.hasLeftovers()) {
      hangUp();
    } else if (state == State.ANSWERED) {
      state = State.IDLE;
      shelf.takeBack(this);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail(new IOException("Connection was closed"));
    context.fireChannelInactive();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(cause);
  }

  private void fail(Throwable cause) {
    User asker = user;
    hangUp();
    if (asker != null) {
      asker.onFailure(cause, head != null);
    }
  }
}
