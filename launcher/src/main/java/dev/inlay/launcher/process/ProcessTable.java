package dev.inlay.launcher.process;

import dev.inlay.contracts.json.Json;
import dev.inlay.launcher.support.Deadline;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.PrivateFiles;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The processes of one stack, recorded in a folder with one file for each. */
public final class ProcessTable {
  private static final Duration GRACE = Duration.ofSeconds(20);
  private static final String SUFFIX = ".json";

  /** The folder's identity keeps a copy of a running stack's data from claiming its processes. */
  private record Entry(String name, ProcessId id, Shutdown shutdown, String folderKey) {}

  private final Path folder;
  // Lets this command stop what it started even if the data folder is deleted under it.
  private final List<Entry> recordedHere = new CopyOnWriteArrayList<>();

  public ProcessTable(Path folder) {
    this.folder = folder;
  }

  public Process start(String name, Program program, Shutdown shutdown, Log log)
      throws IOException {
    Process process = program.startDetached(log);
    try {
      record(name, process.pid(), shutdown);
      return process;
    } catch (IOException e) {
      process.destroyForcibly();
      throw e;
    }
  }

  public void record(String name, long pid, Shutdown shutdown) throws IOException {
    PrivateFiles.folder(folder);
    Optional<ProcessId> id = ProcessId.of(pid);
    if (id.isPresent()) {
      Entry entry = new Entry(name, id.get(), shutdown, folderKey());
      recordedHere.add(entry);
      PrivateFiles.write(file(name), Json.write(entry));
    }
  }

  /** The live process of this name. */
  public Optional<ProcessId> find(String name) throws IOException {
    return live(file(name)).map(Entry::id);
  }

  public boolean isEmpty() throws IOException {
    return allLive().isEmpty();
  }

  /** Whether anything, live or dead, was started and has not been stopped on purpose since. */
  public boolean hasRecords() throws IOException {
    return !files().isEmpty();
  }

  public void forget(String name) throws IOException {
    Files.deleteIfExists(file(name));
  }

  public void stop(String name) throws IOException, InterruptedException {
    stopTogether(live(file(name)).stream().toList());
  }

  public void stopAll() throws IOException, InterruptedException {
    List<Entry> all = Stream.concat(allLive().stream(), recordedHere.stream()).distinct().toList();
    stopTogether(all.stream().filter(entry -> !entry.shutdown().last()).toList());
    stopTogether(all.stream().filter(entry -> entry.shutdown().last()).toList());
    for (Path file : files()) {
      if (live(file).isEmpty()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static void stopTogether(List<Entry> entries) throws InterruptedException {
    // A server that has to be killed can't stop its own children.
    List<ProcessId> family = new ArrayList<>();
    for (Entry entry : entries) {
      family.addAll(withDescendants(entry.id()));
      entry.id().signal(entry.shutdown().signal());
    }
    for (Entry entry : entries) {
      // A frozen process acts on no signal until it continues.
      entry.id().signal("CONT");
    }
    if (!awaitEnd(family)) {
      for (ProcessId id : family) {
        id.signal("KILL");
      }
      if (!awaitEnd(family)) {
        List<Long> pids = family.stream().filter(ProcessId::isAlive).map(ProcessId::pid).toList();
        throw new LaunchException(
            "Can't stop the processes " + pids + ". Run this as the user who started them.");
      }
    }
  }

  private static boolean awaitEnd(List<ProcessId> ids) throws InterruptedException {
    return Deadline.after(GRACE).await(() -> ids.stream().noneMatch(ProcessId::isAlive));
  }

  private static List<ProcessId> withDescendants(ProcessId id) {
    return ProcessHandle.of(id.pid()).filter(handle -> id.isAlive()).stream()
        .flatMap(handle -> Stream.concat(Stream.of(handle), handle.descendants()))
        .flatMap(handle -> ProcessId.of(handle.pid()).stream())
        .toList();
  }

  private List<Entry> allLive() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path file : files()) {
      live(file).ifPresent(entries::add);
    }
    return entries;
  }

  private List<Path> files() throws IOException {
    return Trees.list(folder).stream().filter(file -> file.toString().endsWith(SUFFIX)).toList();
  }

  private Optional<Entry> live(Path file) throws IOException {
    try {
      Entry entry = Json.read(Files.readString(file), Entry.class);
      boolean ours = folderKey().equals(entry.folderKey()) && entry.id().isAlive();
      return ours ? Optional.of(entry) : Optional.empty();
    } catch (NoSuchFileException | UncheckedIOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private String folderKey() throws IOException {
    return String.valueOf(Files.readAttributes(folder, BasicFileAttributes.class).fileKey());
  }

  private Path file(String name) {
    return folder.resolve(name + SUFFIX);
  }
}
