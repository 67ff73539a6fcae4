package dev.inlay.contracts.log;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TraceparentTest {
  private static final String ID = "0af7651916cd43dd8448eb211c80319c";
  private static final String HEADER = "00-" + ID + "-b7ad6b7169203331-01";

  @Test
  void theRequestId_isTheTracesId() {
    assertThat(requireNonNull(Traceparent.parse(HEADER)).requestId()).isEqualTo(ID);
  }

  @Test
  void anythingElse_isNoTrace() {
    for (String header : new String[] {null, "", ID, HEADER + "\n", HEADER.replace('a', '"')}) {
      assertThat(Traceparent.parse(header)).as(String.valueOf(header)).isNull();
    }
  }
}
