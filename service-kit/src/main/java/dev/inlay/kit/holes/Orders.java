package dev.inlay.kit.holes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.http.Buffers;
import io.vertx.core.buffer.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The body of a batch. Each order has its length before it, so a later release can add to its end.
 * A text is its length and its UTF-8, and a length of -1 stands for none.
 */
public final class Orders {
  private static final int NONE = -1;
  private static final int USUAL_BYTES = 256;

  private Orders() {}

  public static Buffer write(List<Order> orders) {
    Buffer out = Buffer.buffer(USUAL_BYTES * (orders.size() + 1));
    IdentityHashMap<Buffer, Integer> firstWith = new IdentityHashMap<>(4);
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      int start = out.length();
      Integer earlier = firstWith.putIfAbsent(order.recipe(), i);
      out.appendInt(0).appendInt(earlier == null ? NONE : earlier);
      if (earlier == null) {
        out.appendInt(order.recipe().length()).appendBuffer(order.recipe());
      }
      write(order.visit(), out);
      out.setInt(start, out.length() - start - Integer.BYTES);
    }
    return out;
  }

  private static void write(VisitFacts visit, Buffer out) {
    write(visit.app(), out);
    write(visit.canaries(), out);
    write(visit.language(), out);
    write(visit.device(), out);
    write(visit.origin(), out);
    write(visit.member(), out);
    write(visit.session(), out);
    out.appendLong(visit.mustSee());
    write(visit.requestId(), out);
    write(visit.traceparent(), out);
  }

  private static void write(@Nullable Member member, Buffer out) {
    out.appendInt(member == null ? NONE : member.groups().size());
    if (member != null) {
      member.groups().forEach(group -> write(group, out));
      write(member.id(), out);
      write(member.name(), out);
    }
  }

  private static void write(@Nullable String text, Buffer out) {
    if (text == null) {
      out.appendInt(NONE);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      out.appendInt(bytes.length).appendBytes(bytes);
    }
  }

  /** Throws a 400 for a body that {@link #write} did not make. */
  public static List<Order> read(Buffer body) {
    ByteBuffer in = ByteBuffer.wrap(body.getBytes());
    List<Order> orders = new ArrayList<>();
    try {
      while (in.hasRemaining()) {
        int length = in.getInt();
        int end = Math.addExact(in.position(), length);
        in.limit(end);
        int earlier = in.getInt();
        Buffer recipe = earlier == NONE ? recipe(in) : orders.get(earlier).recipe();
        orders.add(new Order(recipe, visit(in)));
        in.limit(in.capacity()).position(end);
      }
    } catch (RuntimeException garbled) {
      throw new ProblemException(400, "The batch is garbled.");
    }
    return orders;
  }

  private static Buffer recipe(ByteBuffer in) {
    return Buffers.wrap(bytes(in, in.getInt()));
  }

  private static VisitFacts visit(ByteBuffer in) {
    return new VisitFacts(
        text(in),
        optionalText(in),
        text(in),
        optionalText(in),
        optionalText(in),
        member(in),
        optionalText(in),
        in.getLong(),
        text(in),
        text(in));
  }

  private static @Nullable Member member(ByteBuffer in) {
    int count = in.getInt();
    if (count == NONE) {
      return null;
    }
    List<String> groups = new ArrayList<>();
    while (groups.size() < count) {
      groups.add(text(in));
    }
    return new Member(text(in), text(in), groups);
  }

  private static String text(ByteBuffer in) {
    return requireNonNull(optionalText(in));
  }

  private static @Nullable String optionalText(ByteBuffer in) {
    int length = in.getInt();
    return length == NONE ? null : new String(bytes(in, length), UTF_8);
  }

  private static byte[] bytes(ByteBuffer in, int length) {
    byte[] bytes = new byte[Objects.checkIndex(length, in.remaining() + 1)];
    in.get(bytes);
    return bytes;
  }
}
