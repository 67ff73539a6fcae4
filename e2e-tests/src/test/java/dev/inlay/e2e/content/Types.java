package dev.inlay.e2e.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Stack;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A bundle that holds only a schema. Closing it removes it, with its tables. */
record Types(String addon) implements AutoCloseable {

  /** The YAML is what stands under {@code objects}. */
  static Types install(String addon, String objects) {
    Types types = new Types(addon);
    types.close();
    expect(201, types.offer("1.0.0", objects, ""));
    return types;
  }

  Response offer(String version, String objects, String query) {
    return offer(version, "{content: '^1.0.0'}", objects, query);
  }

  Response offer(String version, String requires, String objects, String query) {
    String manifest =
        "protocol: 1\nname: %s\nversion: %s\nrequires: %s\nschema:\n  objects:\n%s"
            .formatted(addon, version, requires, objects.indent(4));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("inlay.yaml"));
      zip.write(manifest.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Stack.api()
        .contentType("application/zip")
        .body(bytes.toByteArray())
        .post("/addons" + query);
  }

  /** Single quotes stand for double ones, here and in {@link #send}. */
  Response override(String objects, String query) {
    return Stack.api()
        .body(("{'objects': " + objects + "}").replace('\'', '"'))
        .put("/addons/" + addon + "/schema-override" + query);
  }

  /** A call below the addon's part of the API; with a null user, a guest's. */
  RequestSpecification as(String user) {
    return (user == null ? Stack.guest() : Stack.as(user)).basePath("/api/v1/content/" + addon);
  }

  Response send(String user, String method, String path, String json) {
    return as(user)
        .contentType("application/json; charset=utf-8")
        .body(json.replace('\'', '"'))
        .request(method, path);
  }

  /** Adds a row as the administrator, and gives its id. */
  String add(String object, String json) {
    return expect(201, send("admin", "POST", "/" + object, json)).path("id").asText();
  }

  JsonNode get(String user, String path) {
    return expect(200, as(user).get(path));
  }

  /** One column of a list, as a guest sees it. */
  List<String> values(String path, String column) {
    return get(null, path)
        .path("items")
        .valueStream()
        .map(row -> row.path(column).asText())
        .toList();
  }

  static JsonNode expect(int status, Response response) {
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
    return response.contentType().contains("json")
        ? Stack.json(new String(response.asByteArray(), UTF_8))
        : Stack.json("{}");
  }

  /** The fields that a refusal names. */
  static List<String> faults(int status, Response response) {
    return expect(status, response).path("errors").findValuesAsText("field");
  }

  /** Runs SQL in one of the stack's databases, and gives the first column of what it selects. */
  static List<String> sql(String database, String statement) {
    try (Connection connection =
            DriverManager.getConnection(
                "jdbc:" + address(database), "postgres", Stack.secret("database.postgres"));
        java.sql.Statement run = connection.createStatement()) {
      List<String> values = new ArrayList<>();
      if (run.execute(statement)) {
        for (ResultSet rows = run.getResultSet(); rows.next(); ) {
          values.add(rows.getString(1));
        }
      }
      return values;
    } catch (SQLException e) {
      throw new IllegalStateException(statement, e);
    }
  }

  static String address(String database) {
    return "postgresql://127.0.0.1:" + Ports.POSTGRES + "/" + database;
  }

  @Override
  public void close() {
    Stack.api().delete("/addons/" + addon + "?purge=true");
  }

  /** Asking the launcher takes a second, so it is asked once. */
  private static final class Ports {
    static final int POSTGRES = Stack.process("postgres").path("port").asInt();
  }
}
