package dev.inlay.launcher.server;

import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.process.Shutdown;
import dev.inlay.launcher.support.Http;
import dev.inlay.launcher.support.PrivateFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One Kafka node that is both broker and controller. */
record Kafka(Setup setup) implements Server {
  static final String NAME = "kafka";
  static final String CONTROLLER = "kafka.controller";

  private static final Jvm JVM = Jvm.light(256);
  private static final short API_VERSIONS = 18;

  // log.dirs is relative to the process's folder, since a comma in a path would split it.
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s:%2$d,CONTROLLER://%1$s:%3$d
      advertised.listeners=PLAINTEXT://%1$s:%2$d,CONTROLLER://%1$s:%3$d
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%1$s:%3$d
      log.dirs=data
      offsets.topic.num.partitions=1
      offsets.topic.replication.factor=1
      transaction.state.log.num.partitions=1
      transaction.state.log.replication.factor=1
      transaction.state.log.min.isr=1
      group.initial.rebalance.delay.ms=0
      log.cleaner.dedupe.buffer.size=8388608
      num.network.threads=2
      num.io.threads=2
      background.threads=2
      """;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return setup.run().port(NAME);
  }

  @Override
  public Program prepare(Consumer<String> progress) throws IOException, InterruptedException {
    List<Path> jars = setup.installation().artifacts(NAME);
    Path lib = Cache.ofUser().get(NAME, jars, progress, into -> copy(jars, into));
    Path folder = setup.data().folder(NAME);
    Path settings =
        PrivateFiles.write(
            folder.resolve("server.properties"),
            SETTINGS.formatted(Http.LOOPBACK, port(), setup.run().port(CONTROLLER)));
    Path formatted = folder.resolve("formatted");
    if (!Files.exists(formatted)) {
      progress.accept("formatting its storage");
      String clusterId = setup.secrets().key("kafka.cluster").substring(0, 21) + "A";
      java(
              lib,
              folder,
              "kafka.tools.StorageTool",
              "format",
              "--ignore-formatted",
              "--cluster-id=" + clusterId,
              "--config=" + settings)
          .run("Kafka's storage tool", setup.log(NAME));
      Files.createFile(formatted);
    }
    return java(lib, folder, "kafka.Kafka", settings.toString());
  }

  /** The broker answers its first request only once the controller has let it in. */
  @Override
  public boolean isReady() {
    // Length, API key, version 0, correlation id, and an empty client id.
    ByteBuffer request =
        ByteBuffer.allocate(14).putInt(10).putShort(API_VERSIONS).putShort((short) 0).putInt(1);
    byte[] answer = Tcp.ask(port(), request.array(), 10);
    // Length, correlation id, error code.
    return answer.length == 10 && ByteBuffer.wrap(answer).getShort(8) == 0;
  }

  @Override
  public Shutdown shutdown() {
    return Shutdown.LAST;
  }

  private static Program java(Path lib, Path folder, String... arguments) {
    List<String> command =
        JVM.command(
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS",
            "-cp",
            lib + "/*");
    command.addAll(List.of(arguments));
    return new Program(command, folder, Map.of());
  }

  private static void copy(List<Path> jars, Path into) throws IOException {
    for (Path jar : jars) {
      Files.copy(jar, into.resolve(jar.getFileName()));
    }
  }
}
