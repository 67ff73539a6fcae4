package dev.inlay.contracts.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PhrasebookTest {
  private static final Map<String, String> ENGLISH =
      Map.of(
          "TEXT", "text",
          "LIST", "a list",
          "MOST", "at most {1}",
          "DAYS", "at most {1} days",
          "FAILED", "{1} failed: {2}",
          "WRONG", "{1} is '{2}', expected {3}",
          "BOTH", "{1}; {2}");
  private static final Map<String, String> DUTCH =
      Map.of(
          "TEXT", "tekst",
          "LIST", "een lijst",
          "MOST", "hoogstens {1}",
          "DAYS", "hoogstens {1} {1|dag|dagen}",
          "FAILED", "Door {2} mislukte {1}",
          "WRONG", "{1} is '{2}', verwacht: {3}",
          "BOTH", "{1}; {2}");
  private static final Phrasebook BOOK = Phrasebook.of(ENGLISH).in(DUTCH::get);
  private static final List<String> BITS =
      List.of(
          "text",
          "a list",
          "at most ",
          " days",
          " failed: ",
          " is '",
          "', expected ",
          "; ",
          "{1}",
          "{2}",
          "$1",
          "\\",
          "<b>",
          "\n",
          "☃",
          " ");

  private static String anyText(Random random) {
    return random
        .ints(random.nextInt(12), 0, BITS.size())
        .mapToObj(BITS::get)
        .collect(Collectors.joining());
  }

  @Test
  void thePhraseThatAccountsForMost_wins_andItsTranslationMayReorderAndCount() {
    assertThat(BOOK.say("at most 1 days")).isEqualTo("hoogstens 1 dag");
    assertThat(BOOK.say("x failed: at most 3 days")).isEqualTo("Door hoogstens 3 dagen mislukte x");
  }

  @Test
  void namesAndQuotedValues_stay_thoughTheyArePhrases() {
    assertThat(BOOK.say("text is 'a list', expected text"))
        .isEqualTo("text is 'a list', verwacht: tekst");
  }

  @Test
  void whatIsUnknown_untranslated_orTooLong_staysEnglish() {
    String tooLong = "at most " + "9".repeat(4_000);

    assertThat(BOOK.say("something else")).isEqualTo("something else");
    assertThat(Phrasebook.of(ENGLISH).say("at most 3")).isEqualTo("at most 3");
    assertThat(BOOK.say(tooLong)).isEqualTo(tooLong);
    assertThat(BOOK.exactly("at most 3")).isNull();
  }

  @Test
  void anyText_inEnglish_isItself() {
    Random random = new Random(8);
    Phrasebook same = Phrasebook.of(ENGLISH).in(ENGLISH::get);
    for (int round = 0; round < 5_000; round++) {
      String text = anyText(random);
      assertThat(same.say(text)).isEqualTo(text);
    }
  }

  @Test
  void anyValueOfAFault_staysAsItIs() {
    Random random = new Random(9);
    for (int round = 0; round < 2_000; round++) {
      String value = anyText(random);
      Fault fault = new Fault("text", value, "a list");
      String one = "text is '" + value + "', verwacht: een lijst";
      assertThat(BOOK.say(Problem.of(422, List.of(fault, fault)))).isEqualTo(one + "; " + one);
    }
  }

  @Test
  void aTextThatReadsInEndlessWays_takesBoundedWork() {
    AtomicInteger asked = new AtomicInteger();
    Phrasebook counting =
        BOOK.in(
            key -> {
              asked.incrementAndGet();
              return ENGLISH.get(key);
            });
    String text = "at most a failed: b; ".repeat(180);

    assertThat(counting.say(text)).isEqualTo(text);
    assertThat(asked.get()).isBetween(1, 1_000);
  }

  @Test
  void theApisList_givesStringsByKey_andPhrases() {
    AppStrings strings =
        AppStrings.read(
            Documents.parse(
                """
                items:
                  - { key: "polls:VOTES", english: "{1} votes", value: "{1} stemmen" }
                  - { key: "polls:OURS", english: null, value: Eigen }
                """));

    assertThat(strings.byKey()).isEqualTo(Map.of("VOTES", "{1} stemmen", "OURS", "Eigen"));
    assertThat(strings.phrases().say("3 votes")).isEqualTo("3 stemmen");
  }
}
