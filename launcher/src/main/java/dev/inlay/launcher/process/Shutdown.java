package dev.inlay.launcher.process;

/**
 * How a process is asked to stop.
 *
 * @param last whether it waits until the others, which use it, have gone
 */
public record Shutdown(String signal, boolean last) {
  public static final Shutdown FIRST = new Shutdown("TERM", false);
  public static final Shutdown LAST = new Shutdown("TERM", true);
}
