package dev.inlay.kit.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.wire.Snapshot;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplicaTest {
  private record At(long revision) implements Snapshot {}

  private final List<Promise<At>> reads = new ArrayList<>();
  private final Replica<At> replica = new Replica<>("owner", known -> startRead());

  @Test
  void refreshesDuringAReadShareOneLaterRead() {
    Future<Void> first = replica.refresh();
    Future<Void> second = replica.refresh();
    Future<Void> third = replica.refresh();
    assertThat(reads).hasSize(1);

    reads.get(0).complete(new At(1));
    assertThat(first.succeeded()).isTrue();
    assertThat(second.isComplete()).isFalse();

    reads.get(1).complete(new At(2));
    assertThat(second.succeeded() && third.succeeded()).isTrue();
    assertThat(reads).hasSize(2);
    assertThat(replica.revision()).isEqualTo(2);
  }

  @Test
  void aFailedReadKeepsTheSnapshot() {
    load(1);
    Future<Void> refresh = replica.refresh();
    reads.get(1).fail("down");
    assertThat(refresh.failed()).isTrue();
    assertThat(replica.current()).isEqualTo(new At(1));
    assertThat(replica.isFailing()).isTrue();

    load(2);
    assertThat(replica.isFailing()).isFalse();
  }

  @Test
  void aSourceThatThrowsIsReadAgain() {
    Replica<At> broken =
        new Replica<>(
            "owner",
            known -> {
              throw new IllegalStateException("broken");
            });
    assertThat(broken.refresh().failed()).isTrue();
    assertThat(broken.refresh().failed()).isTrue();
    assertThat(broken.current()).isNull();
  }

  @Test
  void catchingUpWaitsOnlyWhenBehind() {
    load(5);
    assertThat(replica.catchUp(5).succeeded()).isTrue();
    assertThat(reads).hasSize(1);

    Future<Void> behind = replica.catchUp(6);
    assertThat(behind.isComplete()).isFalse();
    reads.get(1).complete(new At(6));
    assertThat(behind.succeeded()).isTrue();
  }

  @Test
  void catchingUpNeverFails() {
    Future<Void> behind = replica.catchUp(1);
    reads.get(0).fail("down");
    assertThat(behind.succeeded()).isTrue();
  }

  @Test
  void aRevisionThatTheOwnerLacksIsWaitedForOnce() {
    replica.catchUp(9);
    reads.get(0).complete(new At(3));
    assertThat(replica.catchUp(9).succeeded()).isTrue();
    assertThat(reads).hasSize(1);
  }

  private Future<At> startRead() {
    Promise<At> read = Promise.promise();
    reads.add(read);
    return read.future();
  }

  private void load(long revision) {
    replica.refresh();
    reads.get(reads.size() - 1).complete(new At(revision));
  }
}
