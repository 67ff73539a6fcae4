package dev.inlay.gateway.upstream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import java.net.URI;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TargetsTest {
  @Test
  void anyTarget_becomesAValidAddressThatMeansTheSame() {
    Random random = new Random(29);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(8), 0, 256)
                .mapToObj(
                    c ->
                        random.nextBoolean() ? "%4".substring(0, 1 + c % 2) : Character.toString(c))
                .collect(Collectors.joining());
    for (int i = 0; i < 10_000; i++) {
      String path = "/a" + text.get().replace("?", "");
      String query = text.get();
      URI joined = URI.create(Targets.join(path, query));
      assertThat(Percent.decodeOctets(joined.getRawPath())).isEqualTo(Percent.decodeOctets(path));
      assertThat(Query.parse(joined.getRawQuery())).isEqualTo(Query.parse(query));
    }
  }
}
