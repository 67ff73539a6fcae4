package dev.inlay.launcher.server;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.data.Secrets;
import dev.inlay.launcher.process.Log;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** All that the servers of one stack are configured from. */
public record Setup(Installation installation, DataFolder data, Run run, Secrets secrets) {
  public static final String POSTGRES = Postgres.NAME;
  public static final int MAX_REPLICAS = 4;

  public Setup(Installation installation, DataFolder data, Run run) {
    this(installation, data, run, new Secrets(data));
  }

  /** The names of all ports that a {@link Run} without replicas must hold. */
  public static List<String> portNames() {
    return portNames(1);
  }

  /** The same for any stack. A service's name is its address, whether or not a balancer has it. */
  public static List<String> portNames(int replicas) {
    List<String> names =
        new ArrayList<>(
            List.of(Postgres.NAME, Redis.NAME, Kafka.NAME, Kafka.CONTROLLER, Keycloak.NAME));
    for (Service service : Service.ALL) {
      names.add(service.name());
      for (int number = 1; number <= replicas; number++) {
        names.add(service.managementPort(number));
        if (replicas > 1) {
          names.add(service.ownPort(number));
        }
      }
    }
    if (replicas > 1) {
      names.add(BalancerServer.NAME);
    }
    return names;
  }

  /** How many processes each service has, which the ports tell. */
  public int replicas() {
    Service any = Service.with(Service.Trait.PUBLIC).get(0);
    int count = 1;
    while (run.ports().containsKey(any.ownPort(count + 1))) {
      count++;
    }
    return count;
  }

  public List<Server> servers() {
    List<Server> servers =
        new ArrayList<>(
            List.of(new Postgres(this), new Redis(this), new Kafka(this), new Keycloak(this)));
    if (replicas() > 1) {
      servers.add(new BalancerServer(this));
    }
    Service.ALL.forEach(service -> servers.addAll(replicasOf(service)));
    return servers;
  }

  /** A service's processes. */
  public List<Server> servers(Service service) {
    return List.copyOf(replicasOf(service));
  }

  List<ServiceServer> replicasOf(Service service) {
    return IntStream.rangeClosed(1, replicas())
        .mapToObj(number -> new ServiceServer(service, this, number))
        .toList();
  }

  /** Whether a replica is ready, and the balancer sends it connections. */
  public boolean isInUse(Server replica) throws IOException, InterruptedException {
    return replica.isReady() && new BalancerServer(this).uses(replica);
  }

  /** Connects to PostgreSQL as its superuser. The limit is for each statement. */
  public Connection superuser(Duration limit) throws IOException, SQLException {
    return Database.of(Postgres.NAME, this).connect(limit);
  }

  public String url() {
    return run.url(Service.GATEWAY);
  }

  public Log log(String name) {
    return new Log(data.logFile(name));
  }
}
