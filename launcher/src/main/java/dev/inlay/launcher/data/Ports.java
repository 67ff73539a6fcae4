package dev.inlay.launcher.data;

import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Picks ports outside the ephemeral range, where no outgoing connection can take one while its
 * server is down.
 */
public final class Ports {
  private static final int LOWEST = 10_000;
  private static final int HIGHEST = 65_535;
  private static final int DEFAULT_FIRST_EPHEMERAL = 32_768;

  private final IntPredicate free;
  private final int[] candidates;
  private int cursor;

  Ports(IntPredicate free, int firstEphemeral, int lastEphemeral) {
    this.free = free;
    int[] all = IntStream.rangeClosed(LOWEST, HIGHEST).toArray();
    int[] outside =
        Arrays.stream(all).filter(port -> port < firstEphemeral || port > lastEphemeral).toArray();
    this.candidates = outside.length < 1000 ? all : outside;
    // A row of neighbours from a random start rarely meets that of a stack starting beside it.
    this.cursor = ThreadLocalRandom.current().nextInt(candidates.length);
  }

  public static Ports ofThisMachine() {
    try {
      Path setting = Path.of("/proc/sys/net/ipv4/ip_local_port_range");
      String[] range = Files.readAllLines(setting).get(0).strip().split("\\s+", -1);
      return new Ports(Ports::isFree, Integer.parseInt(range[0]), Integer.parseInt(range[1]));
    } catch (IOException notLinux) {
      return new Ports(Ports::isFree, DEFAULT_FIRST_EPHEMERAL, HIGHEST);
    }
  }

  public static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(Http.address(port));
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  /** Gives each name its fixed port, else its earlier one if that is still free, else a new one. */
  public Map<String, Integer> assign(
      List<String> names, Map<String, Integer> fixed, Map<String, Integer> earlier) {
    Map<String, Integer> ports = new TreeMap<>(fixed);
    for (String name : names) {
      Integer port = earlier.get(name);
      if (port != null && !ports.containsValue(port) && free.test(port)) {
        ports.putIfAbsent(name, port);
      }
    }
    for (String name : names) {
      if (!ports.containsKey(name)) {
        ports.put(name, next(ports.values()));
      }
    }
    return ports;
  }

  private int next(Collection<Integer> assigned) {
    for (int tried = 0; tried < candidates.length; tried++) {
      int port = candidates[cursor++ % candidates.length];
      if (!assigned.contains(port) && free.test(port)) {
        return port;
      }
    }
    throw new LaunchException("No port is free on " + Http.LOOPBACK + ".");
  }
}
