package dev.inlay.gateway.forms;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FormFieldsTest {
  private static final Map<String, Boolean> BODIES =
      Map.of(
          "_csrf=a.b-c&_replay=r_1",
          false,
          "x_csrf=no&text=_csrf%3Dno&_replay=r_1&pad="
              + "x".repeat(2_000)
              + "&_csrf=a.b-c&_csrf=later",
          false,
          "_csrf=a.b-c\r\n_replay=r_1\r\n",
          false,
          "--b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"_csrf\"\r\n\r\nno\r\n--b\r\nContent-Disposition: form-data; name=\"_csrf\"\r\nContent-Type: text/plain\r\n\r\na.b-c\r\n"
              + "--b\r\nContent-Disposition: form-data; name=_replay\r\n\r\nr_1\r\n--b--",
          true);

  @Test
  void theFields_areFoundWhereverChunksEnd() {
    Random random = new Random(19);
    BODIES.forEach(
        (body, multipart) -> {
          for (int i = 0; i < 100; i++) {
            FormFields fields = new FormFields(multipart);
            for (int at = 0; at < body.length(); ) {
              int end = Math.min(body.length(), at + 1 + random.nextInt(40));
              fields.read(Buffer.buffer(body.substring(at, end)));
              at = end;
            }
            fields.end();
            assertThat(Arrays.asList(fields.csrf(), fields.replay()))
                .as(body)
                .containsExactly("a.b-c", "r_1");
          }
        });
  }
}
