package dev.inlay.launcher.server;

import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.process.Shutdown;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** One process of the stack. */
public interface Server {
  String name();

  /** The port on which it does its work. */
  int port();

  /** The servers that must be ready before this one's process starts. */
  default List<String> needs() {
    return List.of();
  }

  /** Makes its files ready, while it is not running, and names each slow step as it begins. */
  Program prepare(Consumer<String> progress) throws IOException, InterruptedException;

  /** Asks it once, briefly. */
  boolean isReady() throws IOException, InterruptedException;

  /** Finishes its set-up, after each start and before anything that needs it starts. */
  default void whenReady() throws IOException, InterruptedException {}

  /** Whether a start that ended with this output may succeed a moment later. */
  default boolean isWorthRetrying(String output) {
    return false;
  }

  default Shutdown shutdown() {
    return Shutdown.FIRST;
  }
}
