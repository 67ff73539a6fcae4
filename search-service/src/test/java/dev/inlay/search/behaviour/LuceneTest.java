package dev.inlay.search.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.inlay.search.index.Engine;
import dev.inlay.search.lucene.LuceneEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuceneTest extends EngineBehaviour {
  @TempDir Path folder;

  @Override
  Engine newEngine() {
    return new LuceneEngine(folder);
  }

  @Override
  void loseIndex() throws IOException {
    IOUtils.rm(folder);
  }

  @Test
  void anIndexWithOneFlippedByteIsBuiltAgain() throws IOException {
    rig.send("title: tide, body: " + "many words ".repeat(500));
    rig.log.askForBuild();
    rig.settle();
    rig.restart();
    Path damaged;
    try (Stream<Path> files = Files.walk(folder)) {
      damaged = files.filter(file -> file.toString().endsWith(".cfs")).findFirst().orElseThrow();
    }
    byte[] bytes = Files.readAllBytes(damaged);
    bytes[bytes.length / 2] ^= 1;
    Files.write(damaged, bytes);

    rig.settle();

    assertThat(rig.titles("tide")).hasSize(1);
    assertThat(damaged.getParent()).doesNotExist();
  }

  @Test
  void aSecondReplicaRefusesAFolderThatIsInUse() {
    assertThatIOException()
        .isThrownBy(rig.newFollower()::step)
        .withMessageContaining("in use by another replica");
  }
}
