package dev.inlay.gateway.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.gateway.forms.CsrfTokens.Verdict;
import dev.inlay.kit.service.Signer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CsrfTokensTest {
  private final CsrfTokens tokens = new CsrfTokens(new Signer("csrf", List.of("new", "old")));

  @Test
  void aToken_isGoodForOneBrowserInOneApp_andSurvivesANewSecret() {
    String token = new CsrfTokens(new Signer("csrf", List.of("old"))).issue("shop", "key");
    assertThat(tokens.check("shop", "key", token)).isEqualTo(Verdict.THIS_BROWSERS);
    assertThat(tokens.check("shop", "other", token)).isEqualTo(Verdict.ANOTHER_BROWSERS);
    assertThat(tokens.check("shop", null, token)).isEqualTo(Verdict.ANOTHER_BROWSERS);
    assertThat(tokens.check("blog", "key", token)).isEqualTo(Verdict.FORGED);
    assertThat(tokens.check("shop", "key", tokens.issue("shop", null))).isEqualTo(Verdict.UNTIED);
  }

  @Test
  void anyChangeToAToken_spoilsIt() {
    Random random = new Random(23);
    for (int i = 0; i < 2_000; i++) {
      StringBuilder token = new StringBuilder(tokens.issue("shop", "key"));
      int at = random.nextInt(token.length());
      String replacement = List.of("", ".", "-", "AA").get(random.nextInt(4));
      if (!token.substring(at, at + 1).equals(replacement)) {
        assertThat(tokens.check("shop", "key", token.replace(at, at + 1, replacement).toString()))
            .isEqualTo(Verdict.FORGED);
      }
    }
  }
}
