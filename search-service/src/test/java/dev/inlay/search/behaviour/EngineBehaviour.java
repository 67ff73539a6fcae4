package dev.inlay.search.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import dev.inlay.contracts.access.Access;
import dev.inlay.search.document.Document;
import dev.inlay.search.log.Follower;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** All that any engine must do: its queries, and how its index follows the log. */
abstract class EngineBehaviour extends QueryBehaviour {
  /** Destroys the published index behind the follower's back. */
  abstract void loseIndex() throws Exception;

  @Test
  void repeatedAndOutOfOrderCopiesAreHarmlessEvenAfterCompaction() throws Exception {
    rig.send(
        "id: a, version: 2, title: tide two",
        "id: a, version: 1, title: tide one",
        "id: b, version: 1, title: tide gone");
    rig.send(
        "id: a, version: 3, title: tide three",
        "id: b, version: 1, deleted: true",
        "id: c, version: 5, deleted: true");
    rig.send(
        "id: a, version: 2, title: tide two",
        "id: b, version: 1, title: tide gone",
        "id: c, version: 4, title: tide late");
    assertThat(rig.titles("tide")).containsExactly("tide three");

    assertThat(rig.log.compact())
        .extracting(Document::id, Document::version)
        .containsExactly(tuple("a", 3L), tuple("b", 1L), tuple("c", 5L));
    loseIndex();
    rig.restart();
    rig.settle();
    assertThat(rig.titles("tide")).containsExactly("tide three");

    rig.send("id: b, version: 2, title: tide back", "id: a, version: 3, title: tide again");
    assertThat(rig.titles("tide")).containsExactlyInAnyOrder("tide back", "tide again");
  }

  @Test
  void anAddonThatIsInstalledAgainStartsWithNoDocumentsAndNoVersions() {
    rig.send("id: a, version: 9, title: tide old");

    rig.install();
    assertThat(rig.titles("tide")).isEmpty();
    rig.send("id: a, version: 1, title: tide new");
    rig.log.askForBuild();
    rig.settle();

    assertThat(rig.titles("tide")).containsExactly("tide new");
    assertThat(rig.log.compact()).extracting(Document::title).containsExactly("tide new");
  }

  @Test
  void aDocumentThatTheEngineRefusesIsSetAsideAndBlocksNothing() {
    Document unfit =
        new Document(
            "notes",
            1,
            "note",
            "big",
            1,
            false,
            "tide",
            "",
            "site:notes:view",
            "en",
            "x".repeat(40_000),
            null,
            Access.PUBLIC,
            List.of());
    rig.log.append(List.of(unfit));
    rig.send("title: tide");

    assertThat(rig.titles("tide")).hasSize(1);
    assertThat(rig.setAside)
        .singleElement()
        .satisfies(
            refusal -> {
              assertThat(refusal.document()).isEqualTo("note/big");
              assertThat(refusal.reason()).contains("AUTHOR");
            });
  }

  @Test
  void theOldIndexAnswersAndFollowsWhileANewOneIsBuilt() {
    rig.send(Collections.nCopies(1_100, "title: tide").toArray(String[]::new));
    long build = rig.log.askForBuild();
    Rig.step(rig.follower);
    rig.log.append(List.of(rig.note("title: tide")));
    Rig.step(rig.follower);

    Follower.Status status = rig.follower.status();
    assertThat(status.ready()).isTrue();
    assertThat(status.rebuilding().read()).isBetween(1L, status.rebuilding().of() - 1);
    assertThat(rig.search("tide").total()).isEqualTo(1_101);

    rig.settle();
    assertThat(rig.follower.status().build()).isEqualTo(build);
    assertThat(rig.search("tide").total()).isEqualTo(1_101);
  }

  @Test
  void aRestartedReplicaIsReadyOnlyOnceItHasCaughtUp() {
    long build = rig.follower.status().build();
    rig.restart();
    rig.log.append(Stream.generate(() -> rig.note("title: tide")).limit(600).toList());

    Rig.step(rig.follower);
    assertThat(rig.follower.status().ready()).isFalse();
    Rig.step(rig.follower);
    assertThat(rig.follower.status()).isEqualTo(new Follower.Status(true, 0, build, null));
    assertThat(rig.search("tide").total()).isEqualTo(600);
  }

  @Test
  void anIndexThatIsLostWhileRunningIsBuiltAgain() throws Exception {
    rig.send("title: tide");

    loseIndex();
    assertThatIOException().isThrownBy(rig.follower.published().index()::check);
    rig.follower.suspect();
    rig.settle();

    assertThat(rig.titles("tide")).hasSize(1);
  }

  @Test
  void theIndexAnswersWhileTheLogIsDownAndALostLogIsRefilled() {
    rig.send("title: tide old");
    assertThat(rig.refills).isEqualTo(1);

    rig.log.down = true;
    assertThatIllegalStateException().isThrownBy(() -> Rig.step(rig.follower));
    assertThat(rig.titles("tide")).containsExactly("tide old");

    rig.log.lose();
    rig.log.down = false;
    rig.send("title: tide sent again");
    assertThat(rig.refills).isEqualTo(2);
    assertThat(rig.titles("tide")).containsExactly("tide sent again");
  }
}
