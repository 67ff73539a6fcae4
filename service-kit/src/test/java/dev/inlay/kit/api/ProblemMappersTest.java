package dev.inlay.kit.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemMappersTest {
  @ParameterizedTest
  @CsvSource({
    "57P03, true",
    "57P01, true",
    "53300, true",
    "08006, true",
    "23505, false",
    "42P01, false"
  })
  void aDatabaseThatIsAway_isToldFromOneThatRefusesAQuery(String state, boolean outage) {
    assertThat(ProblemMappers.isOutage(new PgException("message", "FATAL", state, null)))
        .isEqualTo(outage);
  }

  @Test
  void aConnectionThatClosesInMidQuery_isAnOutage() {
    assertThat(ProblemMappers.isOutage(ClosedConnectionException.INSTANCE)).isTrue();
  }
}
