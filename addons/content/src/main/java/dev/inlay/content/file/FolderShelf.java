package dev.inlay.content.file;

import dev.inlay.content.sql.Waiting;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps files in a folder, spread over 256 others. */
record FolderShelf(Path root) implements Shelf {

  @Override
  public void put(String key, Path source) throws IOException {
    try (FileChannel file = FileChannel.open(source, StandardOpenOption.WRITE)) {
      file.force(true);
    }
    Files.createDirectories(pathOf(key).getParent());
    Files.move(source, pathOf(key));
  }

  @Override
  public void send(String key, Span span, HttpServerResponse response) {
    if (!Files.exists(pathOf(key))) {
      throw new Waiting.Unavailable(
          "The file is missing from the folder.", new NoSuchFileException(key));
    }
    response
        .sendFile(pathOf(key).toString(), span.start(), span.length())
        .onFailure(broken -> response.reset());
  }

  @Override
  public void delete(String key) throws IOException {
    Files.deleteIfExists(pathOf(key));
  }

  private Path pathOf(String key) {
    return root.resolve(key.substring(0, 2)).resolve(key);
  }
}
