package dev.inlay.launcher.server;

import dev.inlay.launcher.data.DataFolder;
import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.data.Secrets;
import dev.inlay.launcher.process.Log;
import java.util.ArrayList;
import java.util.List;

/** All that the servers of one stack are configured from. */
public record Setup(Installation installation, DataFolder data, Run run, Secrets secrets) {
  public Setup(Installation installation, DataFolder data, Run run) {
    this(installation, data, run, new Secrets(data));
  }

  /** The names of all ports that a {@link Run} must hold. */
  public static List<String> portNames() {
    List<String> names =
        new ArrayList<>(
            List.of(Postgres.NAME, Redis.NAME, Kafka.NAME, Kafka.CONTROLLER, Keycloak.NAME));
    for (Service service : Service.ALL) {
      names.add(service.name());
      names.add(service.managementPort());
    }
    return names;
  }

  public List<Server> servers() {
    List<Server> servers =
        new ArrayList<>(
            List.of(new Postgres(this), new Redis(this), new Kafka(this), new Keycloak(this)));
    Service.ALL.forEach(service -> servers.add(new ServiceServer(service, this)));
    return servers;
  }

  public String url() {
    return run.url(Service.GATEWAY);
  }

  public Log log(String name) {
    return new Log(data.logFile(name));
  }
}
