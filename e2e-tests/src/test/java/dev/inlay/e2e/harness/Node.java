package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** What tests of addons written for Node need. */
public final class Node {
  private Node() {}

  /** Without Node the calling test is skipped, except in CI, where it fails. */
  public static void require() {
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "node")))) {
      String missing = "No node is on the PATH";
      assertThat(System.getenv("CI")).as(missing + ", and CI must have one").isNull();
      System.out.println(missing + ", so the tests of Node addons are skipped.");
      Assumptions.abort(missing);
    }
  }

  /** The value of {@code INLAY_JWKS_URL} for the stack. */
  public static String keysUrl() {
    return Stack.url() + "/.well-known/inlay/jwks.json";
  }
}
