package dev.inlay.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlayTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "up --port 70000 | 1 | --port is 70000, expected a number from 0 to 65535",
        "up --replicas 0 | 1 | --replicas is 0, expected a number from 1 to 4",
        "restart | 2 | Give a NAME, or --rolling",
        "restart --rolling redis | 1 | No service is called 'redis'",
        "restore no-such.zip | 1 | no-such.zip is no file",
        "backup | 1 | Inlay is not running",
        "up --port many | 2 | --port",
        "up --site no-such-site | 1 | no-such-site does not exist",
        "token --user bob | 1 | expected one of admin, editor, member",
        "token | 1 | Start it with './inlay up --data",
        "restart gateway | 1 | Inlay is not running",
        "logs | 1 | Inlay is not running"
      })
  void aCommandThatCannotWorkSaysWhyAndCreatesNothing(String words, int exit, String message) {
    Path data = root.resolve("data");
    StringWriter errors = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--data=" + data))
            .toArray(String[]::new);

    int code = Inlay.commandLine().setErr(new PrintWriter(errors)).execute(arguments);

    assertThat(code).isEqualTo(exit);
    assertThat(errors.toString()).contains(message);
    assertThat(data).doesNotExist();
  }
}
