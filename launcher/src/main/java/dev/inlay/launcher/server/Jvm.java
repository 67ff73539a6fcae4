package dev.inlay.launcher.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How much a Java process may use. */
public record Jvm(int heapMegabytes, boolean fullJit) {
  /** For the page path, where peak speed matters. */
  static Jvm fast(int heapMegabytes) {
    return new Jvm(heapMegabytes, true);
  }

  /** For the rest: the first compiler alone starts sooner and needs less memory. */
  static Jvm light(int heapMegabytes) {
    return new Jvm(heapMegabytes, false);
  }

  /** A command line on the Java that runs the launcher. The caller may add to it. */
  List<String> command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A third of it is for new objects, and each collection of those holds up every page.
    command.add("-Xms" + heapMegabytes / (fullJit ? 2 : 4) + "m");
    command.add("-Xmx" + heapMegabytes + "m");
    command.add("-XX:+UseSerialGC");
    command.add("-XX:+ExitOnOutOfMemoryError");
    // Below this, loading classes sets off one full collection after another.
    command.add("-XX:MetaspaceSize=192m");
    command.add("-Dfile.encoding=UTF-8");
    if (!fullJit) {
      command.add("-XX:TieredStopAtLevel=1");
    } else if (System.getProperty("os.name").equals("Linux")) {
      command.add("-XX:+UseTransparentHugePages");
    }
    command.addAll(List.of(arguments));
    return command;
  }
}
