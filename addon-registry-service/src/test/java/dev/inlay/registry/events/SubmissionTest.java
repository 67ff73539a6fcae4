package dev.inlay.registry.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.contracts.problem.ProblemException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionTest {
  private static final String TRACE = "00-" + "a".repeat(32) + "-" + "b".repeat(16) + "-01";
  private final Submission polls = new Submission("polls", TRACE, Instant.EPOCH);

  @Test
  void aBareEvent_isCompleted_andItsNumbersAreKept() {
    Envelope event =
        read(
                polls,
                "{'type': 'polls.voted', 'subject': null, 'tenant': 'a', 'data': [0.10, 1234567890.1234567890123]}")
            .get(0);

    assertThat(event.source()).isEqualTo("/addons/polls");
    assertThat(event.key()).isEqualTo("/addons/polls");
    assertThat(event.traceparent()).isEqualTo(TRACE);
    assertThat(event.json())
        .contains(
            "\"time\":\"1970-01-01T00:00:00Z\"",
            "\"tenant\":\"a\"",
            "[0.10,1234567890.1234567890123]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      403 | source         | {'type': 'a', 'source': '/addons/polls2'}
      403 | source         | {'type': 'a', 'source': '/addons/polls/../news'}
      403 | type           | {'type': 'dev.inlay.session.signed-in'}
      422 | type           | {'subject': 'a'}
      422 | time           | {'type': 'a', 'time': 'yesterday'}
      422 | specversion    | {'type': 'a', 'specversion': '0.3'}
      422 | pollId         | {'type': 'a', 'pollId': 3}
      422 | subject        | {'type': 'a', 'subject': ''}
      422 | events[1].type | [{'type': 'a'}, 7]
      422 | document       | 7
      400 | line 1         | {'type':
      """)
  void aWrongEvent_isRefusedByItsField(int status, String field, String json) {
    assertThatThrownBy(() -> read(polls, json))
        .isInstanceOfSatisfying(
            ProblemException.class,
            refusal -> {
              assertThat(refusal.problem().status()).isEqualTo(status);
              assertThat(refusal.problem().errors().get(0).field()).isEqualTo(field);
            });
  }

  @Test
  void anAddon_hasItsOwnPartOfThePlatformsNames_andAnAdministratorNone() {
    assertThat(read(polls, "{'type': 'dev.inlay.polls.voted', 'source': '/addons/polls/3'}"))
        .hasSize(1);
    assertThatThrownBy(
            () ->
                read(
                    new Submission(null, null, Instant.EPOCH),
                    "{'type': 'a', 'source': '/inlay/site'}"))
        .hasMessageContaining("outside /inlay");
  }

  @Test
  void tooMuch_namesTheLimit() {
    assertThatThrownBy(
            () -> read(polls, "{'type': 'a', 'data': '" + "x".repeat(Submission.MAX_BYTES) + "'}"))
        .hasMessageContaining("262144 bytes");
    assertThatThrownBy(() -> read(polls, "[" + "{},".repeat(100) + "{}]"))
        .hasMessageContaining("at most 100");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16BE", "windows-1252"})
  void anyEncoding_givesTheSameSubject(String charset) {
    byte[] body =
        "{\r\n\"type\": \"a\", \"subject\": \"café €\"}".getBytes(Charset.forName(charset));
    assertThat(polls.read(body).get(0).subject()).isEqualTo("café €");
  }

  @Test
  void aDamagedBody_isAcceptedOrRefused_andNeverCrashes() {
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 2_000; i++) {
      byte[] body =
          "[{\"type\":\"a\",\"id\":\"1\",\"time\":\"2026-01-01T00:00:00Z\",\"data\":{\"n\":1e99}}]"
              .getBytes(UTF_8);
      body[random.nextInt(body.length)] = (byte) random.nextInt(256);
      try {
        polls
            .read(body)
            .forEach(event -> assertThat(Envelope.parse(event.json())).isEqualTo(event));
      } catch (ProblemException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1_999);
  }

  private static List<Envelope> read(Submission by, String json) {
    return by.read(json.replace('\'', '"').getBytes(UTF_8));
  }
}
