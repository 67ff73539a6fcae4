package dev.inlay.launcher.server;

import dev.inlay.launcher.support.Http;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A database, and the role of the same name that alone may connect to it. */
record Database(String name, String password, int port) {
  static Database of(String owner, Setup setup) throws IOException {
    return new Database(
        owner.replace('-', '_'),
        setup.secrets().key("database." + owner),
        setup.run().port(Postgres.NAME));
  }

  String url() {
    return "postgresql://" + Http.LOOPBACK + ":" + port + "/" + name;
  }

  String jdbcUrl() {
    return "jdbc:" + url();
  }

  Connection connect(Duration limit) throws SQLException {
    String limits = "?connectTimeout=%1$d&socketTimeout=%1$d".formatted(limit.toSeconds());
    return DriverManager.getConnection(jdbcUrl() + limits + "&sslmode=disable", name, password);
  }

  /**
   * Creates whatever is missing. Names and passwords are the launcher's own, and need no escapes.
   */
  void create(Statement superuser) throws SQLException {
    if (!exists(superuser, "pg_roles WHERE rolname")) {
      superuser.execute("CREATE ROLE %s LOGIN PASSWORD '%s'".formatted(name, password));
    }
    if (!exists(superuser, "pg_database WHERE datname")) {
      superuser.execute("CREATE DATABASE %1$s OWNER %1$s".formatted(name));
    }
    superuser.execute("REVOKE ALL ON DATABASE %s FROM PUBLIC".formatted(name));
  }

  private boolean exists(Statement statement, String where) throws SQLException {
    try (ResultSet rows = statement.executeQuery("SELECT FROM %s = '%s'".formatted(where, name))) {
      return rows.next();
    }
  }
}
