package dev.inlay.launcher.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;

/** A lock between processes. The system frees it when its holder dies, so it is never stale. */
public final class Lock implements AutoCloseable {
  private final FileChannel channel;

  private Lock(FileChannel channel) {
    this.channel = channel;
  }

  /** Takes the lock, or fails with the given message if it is still held after the limit. */
  public static Lock take(Path file, Duration limit, String whenBusy)
      throws IOException, InterruptedException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      Deadline deadline = Deadline.after(limit);
      while (channel.tryLock() == null) {
        if (!deadline.pause()) {
          throw new LaunchException(whenBusy);
        }
      }
      return new Lock(channel);
    } catch (IOException | InterruptedException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
