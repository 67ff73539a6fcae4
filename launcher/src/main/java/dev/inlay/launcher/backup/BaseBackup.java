package dev.inlay.launcher.backup;

import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A copy of a running PostgreSQL, by the low-level procedure in its manual. */
final class BaseBackup {
  static final String CLUSTER = "postgres/data";

  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "postmaster\\..*|backup_label.*|.*/pg_internal\\.init.*|.*/pgsql_tmp.*"
              + "|pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)/.*");
  private static final Pattern FIRST_SEGMENT = Pattern.compile("START WAL LOCATION: .*file (\\w+)");

  /** The log that makes the copied files consistent, and the label that says where it starts. */
  record End(String label, String lastSegment) {}

  private final Connection connection;
  private final Path cluster;

  BaseBackup(Connection connection, Path cluster) {
    this.connection = connection;
    this.cluster = cluster;
  }

  /** Copies the files. The backup stands at the instant at which this returns. */
  End copy(Archive archive) throws IOException, SQLException {
    try (Statement statement = connection.createStatement()) {
      // The slot keeps the log until this connection closes, however many checkpoints pass.
      statement.execute("SELECT pg_create_physical_replication_slot('inlay_backup', true, true)");
      statement.execute("SELECT pg_backup_start('inlay', true)");
      archive.tree(CLUSTER, cluster, path -> !LEFT_OUT.matcher(path.toString()).matches());
      try (ResultSet row =
          statement.executeQuery(
              "SELECT labelfile, pg_walfile_name(lsn) FROM pg_backup_stop(false)")) {
        row.next();
        return new End(row.getString(1), row.getString(2));
      }
    }
  }

  void addLog(Archive archive, End end) throws IOException, SQLException {
    Matcher first = FIRST_SEGMENT.matcher(end.label());
    if (!first.find()) {
      throw new SQLException("its label names no start: " + end.label());
    }
    for (Path segment : Trees.list(cluster.resolve("pg_wal"))) {
      String name = segment.getFileName().toString();
      if (name.matches("[0-9A-F]{24}")
          && name.compareTo(first.group(1)) >= 0
          && name.compareTo(end.lastSegment()) <= 0) {
        archive.file(CLUSTER + "/pg_wal/" + name, segment, Long.MAX_VALUE);
      }
    }
    archive.text(CLUSTER + "/backup_label", end.label());
    if (!connection.isValid(60)) {
      throw new SQLException("it went away before its log was copied");
    }
  }
}
