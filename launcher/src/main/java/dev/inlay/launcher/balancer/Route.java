package dev.inlay.launcher.balancer;

import java.util.List;

/** A service's address, and the replicas behind it. */
public record Route(int port, List<Route.Target> targets) {
  /** One replica, by its process's name. */
  public record Target(String name, int port, int managementPort) {}
}
