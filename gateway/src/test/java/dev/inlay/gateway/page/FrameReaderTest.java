package dev.inlay.gateway.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.plan.Frame;
import io.vertx.core.buffer.Buffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrameReaderTest {
  @Test
  void frames_areTheSameWhereverChunksEnd_andUnknownOnesAreSkipped() {
    Random random = new Random(17);
    for (int i = 0; i < 2_000; i++) {
      Buffer wire = Buffer.buffer();
      StringBuilder expected = new StringBuilder();
      for (int frames = random.nextInt(6); frames > 0; frames--) {
        char code = "BNP?".charAt(random.nextInt(4));
        String content = "abcdefghij".substring(random.nextInt(11));
        wire.appendByte((byte) code).appendInt(content.length()).appendString(content);
        expected.append(code == 'B' ? content : code == '?' ? "" : "[" + code + content + "]");
      }
      StringBuilder seen = new StringBuilder();
      FrameReader reader =
          new FrameReader(
              (frame, content) ->
                  seen.append(
                      frame == Frame.BYTES ? content : "[" + (char) frame.code() + content + "]"));
      for (int at = 0; at < wire.length(); ) {
        int end = Math.min(wire.length(), at + random.nextInt(12));
        reader.read(wire.slice(at, end));
        at = end;
      }
      assertThat(seen).hasToString(expected.toString());
    }
  }
}
