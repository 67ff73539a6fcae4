package dev.inlay.kit.holes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private final Random random = new Random(7);

  @Test
  void anyBatchIsReadAsItWasWritten() {
    for (int round = 0; round < 200; round++) {
      List<Buffer> recipes = List.of(Buffer.buffer(text()), Buffer.buffer(text()));
      List<Order> orders =
          Stream.generate(() -> new Order(recipes.get(random.nextInt(2)), visit()))
              .limit(random.nextInt(6))
              .toList();

      assertThat(Orders.read(Orders.write(orders))).isEqualTo(orders);
    }
  }

  @Test
  void aRecipeThatPagesShareIsSentOnce() {
    Buffer recipe = Buffer.buffer("r".repeat(5_000));
    Buffer body = Orders.write(List.of(new Order(recipe, visit()), new Order(recipe, visit())));

    List<Order> read = Orders.read(body);

    assertThat(body.length()).isLessThan(2 * recipe.length());
    assertThat(read.get(1).recipe()).isSameAs(read.get(0).recipe());
  }

  @Test
  void whatALaterReleaseAddsToAnOrderIsSkipped() {
    Order order = new Order(Buffer.buffer("r"), visit());
    Buffer longer = Orders.write(List.of(order)).appendString("new");
    longer.setInt(0, longer.length() - Integer.BYTES);

    assertThat(Orders.read(longer.copy().appendBuffer(longer))).containsExactly(order, order);
  }

  @Test
  void aBodyThatIsCutOffAnywhereIsRefused() {
    Buffer body = Orders.write(List.of(new Order(Buffer.buffer("recipe"), visit())));
    for (int length = 1; length < body.length(); length++) {
      Buffer cut = body.slice(0, length);

      assertThatThrownBy(() -> Orders.read(cut)).isInstanceOf(ProblemException.class);
    }
  }

  private VisitFacts visit() {
    Member member =
        new Member(text(), text(), Stream.generate(this::text).limit(random.nextInt(3)).toList());
    return new VisitFacts(
        text(),
        maybe(text()),
        text(),
        maybe(text()),
        maybe(text()),
        maybe(member),
        maybe(text()),
        random.nextLong(),
        text(),
        text());
  }

  private <T> T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private String text() {
    List<String> pieces = List.of("a", "é", "\r\n", "\0", "名", "😀", ",", "%");
    return random
        .ints(random.nextInt(8), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }
}
