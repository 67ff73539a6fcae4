package dev.inlay.e2e.content;

import static dev.inlay.e2e.content.Types.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.Twin;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A second replica, which has a bucket and another database, takes the first one's place. */
class StorageIT {
  private static final String SCHEMA =
      """
      Box: { access: { read: public }, columns: { name: short_text }, behaviors: [versionable] }
      Scan: { access: { read: public }, columns: { box_id: { foreignClass: Box }, paper: "?file" } }
      """;

  @Test
  void filesGoToABucketAndTablesMoveToAnotherConnection() throws IOException {
    sql("postgres", "drop database if exists archive with (force)");
    sql("postgres", "create database archive");
    String first = expect(200, Stack.api().get("/addons/content")).path("url").asText();
    try (Bucket bucket = new Bucket();
        Twin twin = new Twin("content", settings(bucket));
        Types attic = Types.install("attic", SCHEMA)) {
      String scan =
          "/Scan/" + attic.add("Scan", "{'box_id': " + attic.add("Box", "{'name': 'Old'}") + "}");
      expect(
          200, Stack.api().body(Map.of("url", twin.ready().url() + "/inlay.yaml")).post("/addons"));
      try {
        checkBucket(attic, bucket, scan + "/paper");
        checkMove(attic, scan);
      } finally {
        attic.close();
        expect(200, Stack.api().body(Map.of("url", first)).post("/addons"));
      }
    }
    sql("postgres", "drop database archive with (force)");
  }

  private static Map<String, String> settings(Bucket bucket) {
    return Map.of(
        "INLAY_CONTENT_S3_ENDPOINT",
        bucket.url(),
        "INLAY_CONTENT_S3_BUCKET",
        "files",
        "INLAY_CONTENT_S3_ACCESS_KEY",
        Bucket.ACCESS_KEY,
        "INLAY_CONTENT_S3_SECRET_KEY",
        bucket.secret,
        "INLAY_CONTENT_CONNECTIONS_ARCHIVE_URL",
        address("archive"),
        "INLAY_CONTENT_CONNECTIONS_ARCHIVE_USERNAME",
        "postgres",
        "INLAY_CONTENT_CONNECTIONS_ARCHIVE_PASSWORD",
        Stack.secret("database.postgres"));
  }

  private static void checkBucket(Types attic, Bucket bucket, String paper) {
    byte[] bytes = new byte[3 << 20];
    new Random(6).nextBytes(bytes);
    expect(
        200,
        attic
            .as("admin")
            .contentType("application/octet-stream")
            .body(bytes)
            .put(paper + "?name=a.bin"));
    assertThat(bucket.objects.keySet()).singleElement().asString().matches("/files/[0-9a-f]{32}");
    assertThat(attic.as(null).get(paper).asByteArray()).isEqualTo(bytes);
    assertThat(attic.as(null).header("Range", "bytes=10-19").get(paper).asByteArray())
        .isEqualTo(Arrays.copyOfRange(bytes, 10, 20));
    String secret = bucket.secret;
    bucket.secret = "another";
    expect(
        503,
        attic.as("admin").contentType("text/plain").body("Refused").put(paper + "?name=b.txt"));
    expect(503, attic.as(null).get(paper));
    bucket.secret = secret;
  }

  private static void checkMove(Types attic, String scan) {
    expect(422, attic.override("{'Box': {'connection': 'nowhere'}}", ""));
    expect(409, attic.override("{'Box': {'connection': 'archive'}}", ""));
    expect(
        200,
        attic.override(
            "{'Box': {'connection': 'archive'}, 'Scan': {'connection': 'archive'}}", ""));
    assertThat(attic.add("Box", "{'name': 'New'}")).isEqualTo("2");
    assertThat(sql("archive", "select name from attic_box order by id"))
        .containsExactly("Old", "New");
    assertThat(sql("content", "select tablename from pg_tables where tablename like 'attic%'"))
        .isEmpty();
    assertThat(attic.get("admin", "/Box/1/history").at("/items/0/row/name").asText())
        .isEqualTo("Old");
    expect(200, Stack.api().delete("/addons/attic/schema-override"));
    assertThat(attic.get(null, scan + "?include=box").at("/box/name").asText()).isEqualTo("Old");
    assertThat(sql("content", "select count(*) from attic_box")).containsExactly("2");
  }
}
