package dev.inlay.e2e.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.e2e.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A system that serves the pages.
 *
 * @param pages the address that a layout's label is appended to
 * @param roots its processes, without their children
 * @param composes false for the static file, which calls no origin
 */
record Contender(String name, String pages, String host, List<Long> roots, boolean composes) {
  private static Contender of(String name, int port, Server server, boolean composes) {
    return new Contender(
        name, "http://127.0.0.1:" + port + "/page/", "localhost", List.of(server.pid()), composes);
  }

  /** Starts the peers that are wanted. */
  static List<Contender> peers(Origin origin) throws IOException, InterruptedException {
    List<Contender> peers = new ArrayList<>();
    Map<String, Object> values = origin.values(Runtime.getRuntime().availableProcessors());
    if (Bench.wants("SYSTEMS", "static")) {
      int port = Shell.freePort();
      peers.add(of("static", port, Server.nginx("static", "origin.conf", port, values), false));
    }
    if (Bench.wants("SYSTEMS", "nginx")) {
      int port = Shell.freePort();
      peers.add(of("nginx", port, Server.nginx("ssi", "ssi.conf", port, values), true));
    }
    if (Bench.wants("SYSTEMS", "Varnish")) {
      int port = Shell.freePort();
      peers.add(
          of(
              "Varnish",
              port,
              new Server(
                  port,
                  "varnishd",
                  "-F",
                  "-a",
                  "127.0.0.1:" + port,
                  "-T",
                  "none",
                  "-n",
                  Server.FOLDER + "/varnish",
                  "-s",
                  "malloc,64m",
                  "-p",
                  "gzip_level=1",
                  "-p",
                  "workspace_client=256k",
                  "-f",
                  Server.configure("varnish", "esi.vcl", port, values)),
              true));
    }
    for (String script : List.of("Podium.mjs", "Tailor.cjs")) {
      String name = script.substring(0, script.indexOf('.'));
      if (Bench.wants("SYSTEMS", name)) {
        int port = Shell.freePort();
        peers.add(
            of(
                name,
                port,
                new Server(
                    port,
                    "node",
                    nodeFolder().resolve(script.toLowerCase(Locale.ROOT)).toString(),
                    "" + port,
                    "" + origin.port,
                    describePages()),
                true));
      }
    }
    return peers;
  }

  private static Path nodeFolder() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/bench-node").toAbsolutePath());
    for (String file : List.of("package.json", "common.cjs", "podium.mjs", "tailor.cjs")) {
      Files.copy(
          Server.PEERS.resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
    new Shell(folder, Map.of(), "npm", "install", "--no-audit", "--no-fund", "--ignore-scripts")
        .finish(0);
    return folder;
  }

  private static String describePages() throws IOException {
    Map<String, Object> pages = new HashMap<>();
    for (Layout layout : Layout.values()) {
      pages.put(
          layout.label(),
          Map.of("before", Layout.BEFORE, "blocks", layout.blocks(), "after", layout.after()));
    }
    return Server.write("pages.json", new ObjectMapper().writeValueAsString(pages)).toString();
  }
}
