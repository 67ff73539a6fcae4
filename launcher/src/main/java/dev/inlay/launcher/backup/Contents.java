package dev.inlay.launcher.backup;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The description in a backup.
 *
 * @param platform where it was made, since PostgreSQL's files fit one kind of machine
 */
record Contents(int format, String made, String platform) {
  static final String ENTRY = "inlay-backup.json";
  static final int FORMAT = 1;

  static Contents now() {
    return new Contents(
        FORMAT, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), thisPlatform());
  }

  static String thisPlatform() {
    return System.getProperty("os.name") + " " + System.getProperty("os.arch");
  }
}
