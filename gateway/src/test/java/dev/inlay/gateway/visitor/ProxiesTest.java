package dev.inlay.gateway.visitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.kit.net.HostList;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ProxiesTest {
  private final Proxies proxies = new Proxies(new HostList("test", List.of("10.0.0.0/8")));

  private Proxies.Source from(String peer, String... headers) {
    MultiMap map = HttpHeaders.headers();
    for (int i = 0; i < headers.length; i += 2) {
      map.add(headers[i], headers[i + 1]);
    }
    return proxies.sourceOf(new Proxies.Source(false, "inner", peer), map);
  }

  @Test
  void aStrangersHeaders_areIgnored() {
    assertThat(from("192.0.2.1", "x-forwarded-host", "bank.test", "forwarded", "proto=https"))
        .isEqualTo(new Proxies.Source(false, "inner", "192.0.2.1"));
  }

  @Test
  void aChain_isBelievedBackToTheFirstStranger() {
    assertThat(
            from(
                "10.0.0.1",
                "x-forwarded-for",
                "198.51.100.9, 192.0.2.1, 10.0.0.2",
                "x-forwarded-host",
                "www.test",
                "x-forwarded-proto",
                "https",
                "forwarded",
                "host=bank.test"))
        .isEqualTo(new Proxies.Source(true, "www.test", "192.0.2.1"));
    assertThat(
            from(
                "10.0.0.1",
                "forwarded",
                "for=10.9.9.9;host=bank.test, For=\"[2001:db8::1]:99\";host=www.test;proto=https"))
        .isEqualTo(new Proxies.Source(true, "www.test", "2001:db8::1"));
  }

  @Test
  void anyGarbage_leavesAPlainHost() {
    Random random = new Random(5);
    List<String> bits =
        List.of("for=", "host=", ";", ",", "\"", "=", "10.0.0.3", "<a>", "[", "]", ":", " ", "x/y");
    for (int i = 0; i < 5_000; i++) {
      String header =
          random
              .ints(random.nextInt(10), 0, bits.size())
              .mapToObj(bits::get)
              .collect(Collectors.joining());
      assertThat(from("10.0.0.1", "forwarded", header).authority())
          .as(header)
          .matches("[\\w.:\\[\\]-]+");
    }
  }
}
