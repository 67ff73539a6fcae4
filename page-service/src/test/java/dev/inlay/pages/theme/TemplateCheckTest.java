package dev.inlay.pages.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateCheckTest {
  private final TemplateCheck check = new TemplateCheck(new Sandbox(10_000, 100_000));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#if a}{/for}",
        "{/if}",
        "{#include x /}",
        "{config:secret}",
        "{inlay:pageLink}",
        "{lang:A(inject:b)}",
        "{#if}{/if}"
      })
  void brokenTemplate_isRefusedWithItsLine(String wrong) {
    assertThatThrownBy(() -> check.check("t", "one\n" + wrong + "\nthree", false))
        .isInstanceOfSatisfying(
            ProblemException.class,
            refusal ->
                assertThat(refusal.problem().errors())
                    .extracting(Fault::field)
                    .containsExactly("line 2"));
  }

  @Test
  void layout_needsAPlaceForThePage() {
    assertThatThrownBy(() -> check.check("t", "<body></body>", true))
        .hasMessageContaining("{slot.main}");
    assertThatCode(
            () -> check.check("t", "<body>{lang:A} {inlay:ofAnAddon(1)} {slot.main}</body>", true))
        .doesNotThrowAnyException();
  }

  @Test
  void anyMixOfPieces_isTakenOrRefused_andNeverFailsOtherwise() {
    List<String> pieces =
        List.of(
            "{",
            "}",
            "{#if ",
            "{#else}",
            "{/if}",
            "{#for a in ",
            "{/for}",
            "{#let a=",
            "{/let}",
            "{#when ",
            "{#is ",
            "{/}",
            "a",
            ".",
            "(",
            ")",
            "'",
            " ",
            "?:",
            "!",
            "&&",
            ">",
            "1",
            ",",
            "[",
            "]",
            "inlay:",
            "lang:",
            "date",
            "{slot.main}",
            "{@",
            "{|",
            "\n");
    Random random = new Random(8);
    for (int round = 0; round < 3_000; round++) {
      String source =
          random
              .ints(1 + round % 9, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      boolean layout = round % 2 == 0;
      Throwable outcome = catchThrowable(() -> check.check("t", source, layout));
      assertThat(outcome == null || outcome instanceof ProblemException)
          .as(source + " gave " + outcome)
          .isTrue();
    }
  }
}
