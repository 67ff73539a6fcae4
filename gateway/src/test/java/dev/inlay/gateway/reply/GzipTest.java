package dev.inlay.gateway.reply;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class GzipTest {
  @Test
  void anyRuns_makeOneValidStream() throws IOException {
    Random random = new Random(9);
    for (int i = 0; i < 100; i++) {
      Gzip gzip = new Gzip();
      Buffer plain = Buffer.buffer();
      Buffer packed = Buffer.buffer();
      for (int runs = random.nextInt(5); runs > 0; runs--) {
        byte[] run = new byte[1 + random.nextInt(random.nextBoolean() ? 20 : 70_000)];
        if (random.nextBoolean()) {
          random.nextBytes(run);
        }
        plain.appendBytes(run);
        packed.appendBuffer(gzip.next(Buffer.buffer(run)));
      }
      packed.appendBuffer(gzip.finish());
      assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.getBytes())).readAllBytes())
          .isEqualTo(plain.getBytes());
    }
  }
}
