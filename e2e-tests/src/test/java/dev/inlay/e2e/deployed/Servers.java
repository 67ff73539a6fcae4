package dev.inlay.e2e.deployed;

import dev.inlay.e2e.harness.Cable;
import dev.inlay.e2e.harness.Shell;
import dev.inlay.e2e.harness.Stack;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.PfxOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Further Kafkas and Redises, from the programs that the shared stack runs. */
record Servers(Host host) {
  static final String KAFKA_LOGIN =
      "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"inlay\" password=\"throwaway\";";
  private static final Duration START = Duration.ofMinutes(3);

  /** A broker that takes only SCRAM over TLS, if it is given a certificate. */
  void kafka(String address, Certificate certificate) throws IOException, InterruptedException {
    String settings =
        """
        process.roles=broker,controller
        node.id=1
        listeners=CLIENTS://127.0.0.1:%2$d,OWN://127.0.0.1:%3$d,CONTROLLER://127.0.0.1:%4$d
        advertised.listeners=CLIENTS://%1$s:%2$d,OWN://127.0.0.1:%3$d
        listener.security.protocol.map=CLIENTS:%5$s,OWN:PLAINTEXT,CONTROLLER:PLAINTEXT
        inter.broker.listener.name=OWN
        controller.listener.names=CONTROLLER
        controller.quorum.voters=1@127.0.0.1:%4$d
        log.dirs=data
        log.cleaner.dedupe.buffer.size=8388608
        offsets.topic.num.partitions=1
        offsets.topic.replication.factor=1
        group.initial.rebalance.delay.ms=0
        sasl.enabled.mechanisms=SCRAM-SHA-512
        listener.name.clients.scram-sha-512.sasl.jaas.config=%6$s
        ssl.keystore.type=PKCS12
        ssl.keystore.location=%7$s
        ssl.keystore.password=%8$s
        """
            .formatted(
                address.substring(0, address.indexOf(':')),
                host.port(address),
                host.port("broker:9092"),
                host.port("broker:9093"),
                certificate == null ? "PLAINTEXT" : "SASL_SSL",
                KAFKA_LOGIN,
                certificate == null ? "" : certificate.store(),
                Certificate.PASSWORD);
    Files.writeString(host.folder("work/kafka").resolve("server.properties"), settings);
    host.run(
            "kafka",
            Map.of(),
            kafka(
                "kafka.tools.StorageTool format --cluster-id=deployedInATestAAAAAAA --config=server.properties --add-scram=SCRAM-SHA-512=[name=inlay,password=throwaway]"))
        .finish(0);
    // Nothing waits for it: services must start while their broker is away.
    host.run("kafka", Map.of(), kafka("kafka.Kafka server.properties"));
  }

  private static List<String> kafka(String arguments) throws IOException {
    List<String> own = List.of(Files.readString(shared("kafka", "cmdline")).split("\0", 0));
    List<String> command = new ArrayList<>(own.subList(0, own.indexOf("kafka.Kafka")));
    command.addAll(List.of(arguments.split(" ")));
    return command;
  }

  Shell redis(String address, String password, String settings, String... flags)
      throws IOException {
    String name = address.replace(':', '-');
    Path file =
        Files.writeString(
            host.folder("work/" + name).resolve("redis.conf"),
            "bind 127.0.0.1\nport %d\nrequirepass %s\n%s\n"
                .formatted(host.port(address), password, settings));
    List<String> command =
        new ArrayList<>(List.of(shared("redis", "exe").toRealPath().toString(), file.toString()));
    command.addAll(List.of(flags));
    Shell shell = host.run(name, Map.of(), command);
    shell.awaitWhileRunning(
        START, () -> Stack.redis(host.port(address), password, "PING").equals("+PONG"));
    return shell;
  }

  void sentinel(String address, String password) throws IOException {
    redis("master:6379", password, "");
    redis(
        address,
        password,
        "sentinel monitor mymaster 127.0.0.1 %d 1\nsentinel auth-pass mymaster %s"
            .formatted(host.port("master:6379"), password),
        "--sentinel");
  }

  /** A cluster of one node, which refuses a command across slots as a larger one does. */
  void cluster(String address, String password) throws IOException {
    Shell node = redis(address, password, "cluster-enabled yes\ncluster-announce-ip 127.0.0.1");
    Stack.redis(
        host.port(address),
        password,
        Stream.concat(
                Stream.of("CLUSTER", "ADDSLOTS"),
                IntStream.range(0, 16_384).mapToObj(String::valueOf))
            .toArray(String[]::new));
    node.awaitOutput("Cluster state changed: ok");
  }

  /** This Redis is built without TLS, so a proxy ends it, as one does at many providers. */
  Cable behindTls(String address, String password, Certificate certificate) throws IOException {
    redis("plain:6379", password, "");
    return new Cable(
        new NetServerOptions()
            .setPort(host.port(address))
            .setSsl(true)
            .setKeyCertOptions(
                new PfxOptions()
                    .setPath(certificate.store().toString())
                    .setPassword(Certificate.PASSWORD)),
        host.port("plain:6379"));
  }

  private static Path shared(String process, String file) {
    return Path.of("/proc", Stack.process(process).path("pid").asText(), file);
  }
}
