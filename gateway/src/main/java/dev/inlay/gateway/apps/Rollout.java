package dev.inlay.gateway.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.access.Member;
import dev.inlay.kit.service.Hashes;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Who gets an addon's canary.
 *
 * @param revision differs for each rollout, so that it is not always the same people who go first
 */
record Rollout(String addon, long revision, int percent, List<String> groups) {
  /** A visitor keeps their place among the hundred, so raising the share only ever adds people. */
  boolean takes(@Nullable Member member, Supplier<String> bucket) {
    if (percent >= 100 || (member != null && groups.stream().anyMatch(member::isIn))) {
      return true;
    }
    if (percent <= 0) {
      return false;
    }
    String who = member != null ? member.id() : bucket.get();
    byte[] hash = Hashes.sha256().digest((addon + " " + revision + " " + who).getBytes(UTF_8));
    return Math.floorMod(ByteBuffer.wrap(hash).getInt(), 100) < percent;
  }
}
