package dev.inlay.contracts.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LinkHeaderTest {
  @Test
  void stylesheetsAndScripts_areFoundInEverySpelling() {
    String header =
        "</a,b.css>; rel=\"stylesheet\"; title=\"x, <y>\"; media=print, </next>; rel=next, <b.js>;REL=preload;as=script,<c.js>; rel=modulepreload, <d.js>; asset-type=script; type=module";
    assertThat(LinkHeader.parse(header))
        .containsExactly(
            new LinkHeader("/a,b.css", LinkHeader.Kind.STYLESHEET, "print"),
            new LinkHeader("b.js", LinkHeader.Kind.SCRIPT, null),
            new LinkHeader("c.js", LinkHeader.Kind.MODULE, null),
            new LinkHeader("d.js", LinkHeader.Kind.MODULE, null));
  }

  @Test
  void aLinkAfterAnyGarbage_isStillFound() {
    Random random = new Random(3);
    for (int i = 0; i < 5_000; i++) {
      String garbage =
          random
              .ints(random.nextInt(16), 0, 8)
              .mapToObj(n -> "<>;=, ab".substring(n, n + 1))
              .collect(Collectors.joining());
      assertThat(LinkHeader.parse(garbage + ", </x.css>; rel=stylesheet"))
          .as(garbage)
          .containsExactly(new LinkHeader("/x.css", LinkHeader.Kind.STYLESHEET, null));
    }
  }
}
