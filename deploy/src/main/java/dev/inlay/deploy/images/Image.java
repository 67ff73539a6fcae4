package dev.inlay.deploy.images;

import com.google.cloud.tools.jib.api.JibContainerBuilder;
import com.google.cloud.tools.jib.api.buildplan.AbsoluteUnixPath;
import com.google.cloud.tools.jib.api.buildplan.FileEntriesLayer;
import com.google.cloud.tools.jib.api.buildplan.FilePermissions;
import dev.inlay.deploy.layout.Item;
import dev.inlay.deploy.layout.Layout;
import dev.inlay.launcher.server.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** What one image holds and runs. */
record Image(String name, List<Item> items, List<String> entrypoint, Kind kind) {
  static final String USER = "10001:10001";
  private static final AbsoluteUnixPath HOME = AbsoluteUnixPath.get("/opt/inlay");

  static List<Image> all(Layout layout) throws IOException {
    List<Image> images = new ArrayList<>();
    for (Service service : Service.ALL) {
      images.add(
          new Image(service.name(), layout.service(service), command(service), Kind.SERVICE));
    }
    List<Item> items = new ArrayList<>(layout.launcher());
    items.addAll(layout.site());
    images.add(new Image("launcher", items, List.of(HOME + "/bin/inlay"), Kind.COMMAND));
    List<String> script = List.of("node", HOME + "/" + Layout.GUESTBOOK);
    images.add(new Image("guestbook", layout.guestbook(), script, Kind.GUESTBOOK));
    return images;
  }

  /** The heap follows the container's limit. The rest is for classes, code and network buffers. */
  private static List<String> command(Service service) {
    return List.of(
        "java",
        "-XX:MaxRAMPercentage=50",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:MetaspaceSize=192m",
        "-Dfile.encoding=UTF-8",
        "-jar",
        HOME + "/services/" + service.name() + "/quarkus-run.jar");
  }

  /** Adds it to a base. {@code empty} is any empty folder. */
  JibContainerBuilder on(JibContainerBuilder base, Path empty) {
    // A new volume takes its owner from the folder that it covers.
    FileEntriesLayer data =
        FileEntriesLayer.builder()
            .addEntry(
                empty,
                AbsoluteUnixPath.get("/data"),
                FilePermissions.DEFAULT_FOLDER_PERMISSIONS,
                FileEntriesLayer.DEFAULT_MODIFICATION_TIME,
                USER)
            .build();
    base.addFileEntriesLayer(data)
        .addFileEntriesLayer(layer(true))
        .addFileEntriesLayer(layer(false))
        .setUser(USER)
        .setWorkingDirectory(HOME)
        .setEntrypoint(entrypoint)
        .addEnvironmentVariable("LC_ALL", "C.UTF-8");
    // Sorted, so that the same files always give the same image.
    new TreeMap<>(kind.variables()).forEach(base::addEnvironmentVariable);
    return base.setExposedPorts(kind.ports());
  }

  private FileEntriesLayer layer(boolean libraries) {
    FileEntriesLayer.Builder layer = FileEntriesLayer.builder();
    items.stream()
        .filter(item -> item.isLibrary() == libraries)
        .forEach(
            item ->
                layer.addEntry(
                    item.source(),
                    HOME.resolve(item.place()),
                    FilePermissions.fromOctalString(item.isProgram() ? "755" : "644")));
    return layer.build();
  }
}
