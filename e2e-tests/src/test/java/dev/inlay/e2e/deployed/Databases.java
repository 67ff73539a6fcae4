package dev.inlay.e2e.deployed;

import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An empty database and its role for each {@code DB_PASSWORD_*}, in the shared PostgreSQL. */
final class Databases implements AutoCloseable {
  static final String PREFIX = "deployed_";
  private static final String SECRET = "DB_PASSWORD_";

  private final String url =
      "jdbc:postgresql://127.0.0.1:" + Stack.process("postgres").path("port") + "/";
  private final Map<String, String> passwords = new TreeMap<>();

  Databases(Map<String, String> secrets) throws SQLException {
    secrets.forEach(
        (key, value) -> {
          if (key.startsWith(SECRET)) {
            passwords.put(PREFIX + key.substring(SECRET.length()).toLowerCase(Locale.ROOT), value);
          }
        });
    close();
    for (Map.Entry<String, String> role : passwords.entrySet()) {
      execute(
          "create role %s login password '%s'".formatted(role.getKey(), role.getValue()),
          "create database %1$s owner %1$s".formatted(role.getKey()));
    }
  }

  /** Has the server offer TLS, until this is closed. */
  void offer(Certificate certificate) throws IOException, SQLException {
    Path cluster = Stack.data().resolve("postgres/data");
    for (var file :
        Map.of("server.crt", certificate.pem(), "server.key", certificate.keyPem()).entrySet()) {
      Path written = Files.writeString(cluster.resolve(file.getKey()), file.getValue());
      Files.setPosixFilePermissions(written, PosixFilePermissions.fromString("rw-------"));
      Files.setOwner(written, Files.getOwner(cluster));
    }
    execute("alter system set ssl = on", "select pg_reload_conf()");
  }

  /** How many connections of the deployed services have TLS, or lack it. */
  long connections(boolean tls) throws SQLException {
    return count(
        "postgres",
        "pg_stat_ssl join pg_stat_activity using (pid) where usename like '%s%%' and ssl = %s"
            .formatted(PREFIX, tls));
  }

  long count(String database, String rows) throws SQLException {
    try (Connection connection = connect(database);
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("select count(*) from " + rows)) {
      result.next();
      return result.getLong(1);
    }
  }

  private void execute(String... commands) throws SQLException {
    try (Connection connection = connect("postgres");
        Statement statement = connection.createStatement()) {
      for (String command : commands) {
        statement.execute(command);
      }
    }
  }

  private Connection connect(String database) throws SQLException {
    return DriverManager.getConnection(
        url + database + "?socketTimeout=60", "postgres", Stack.secret("database.postgres"));
  }

  @Override
  public void close() throws SQLException {
    execute("alter system reset ssl", "select pg_reload_conf()");
    for (String name : passwords.keySet()) {
      execute("drop database if exists " + name + " with (force)", "drop role if exists " + name);
    }
  }
}
