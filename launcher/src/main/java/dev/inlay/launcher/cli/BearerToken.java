package dev.inlay.launcher.cli;

import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.launcher.support.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The token for a remote Inlay. It is never an argument, and no message repeats it. */
final class BearerToken {
  static final String VARIABLE = "INLAY_TOKEN";

  private static final int MAX_BYTES = 32 * 1024;
  private static final Pattern SHAPE = Pattern.compile("[A-Za-z0-9._~+/-]++=*+");

  private BearerToken() {}

  /** The file's token if a file is given, else the variable's. */
  static String read(@Nullable Path file, @Nullable String variable) throws IOException {
    if (file == null) {
      if (variable == null) {
        throw new LaunchException("--server needs a token, in " + VARIABLE + " or --token-file.");
      }
      return checked(VARIABLE, variable);
    }
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new LaunchException("--token-file is '" + file + "', expected a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return checked(file.toString(), TextDecoder.decode(in.readNBytes(MAX_BYTES + 1)));
    }
  }

  private static String checked(String source, String text) {
    String token = text.strip();
    if (text.length() > MAX_BYTES || !SHAPE.matcher(token).matches()) {
      throw new LaunchException(
          source + " does not hold a token. Expected the token alone, without 'Bearer'.");
    }
    return token;
  }
}
