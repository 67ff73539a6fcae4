package dev.inlay.deploy.layout;

import java.nio.file.Path;

/** One file, and its place below the top folder. */
public record Item(String place, Path source) {
  public boolean isProgram() {
    return place.startsWith("bin/");
  }

  /** Whether it is someone else's jar, which changes far less often than Inlay's own. */
  public boolean isLibrary() {
    return place.contains("/lib/")
        && !source.getFileName().toString().matches("(dev\\.inlay\\.|shared-contracts).*");
  }
}
