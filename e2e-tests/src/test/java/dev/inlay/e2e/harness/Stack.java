package dev.inlay.e2e.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RedirectConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The running platform. With {@code -Dinlay.data=DIR}, tests use the stack that is already up there
 * and leave it running.
 */
public final class Stack {
  public static final Path HOME = Path.of("..").toAbsolutePath().normalize();

  /**
   * A late place in the order of classes: a changed file purges every plan, a few seconds later.
   */
  public static final int CHANGES_FILES = Integer.MAX_VALUE - 1;

  private static final String GIVEN = System.getProperty("inlay.data");
  private static final Path DATA =
      Path.of(GIVEN != null ? GIVEN : "target/stack " + System.currentTimeMillis())
          .toAbsolutePath();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> TOKENS = new ConcurrentHashMap<>();
  private static final RestAssuredConfig CLIENT =
      RestAssured.config()
          .redirect(RedirectConfig.redirectConfig().followRedirects(false))
          .httpClient(HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", 30_000));
  private static URI url;
  private static int redisPort;
  private static String failedToStart;

  /** How a command ended. */
  public record Result(int exit, String out, String err) {}

  private Stack() {}

  public static synchronized URI url() {
    if (failedToStart != null) {
      throw new IllegalStateException(failedToStart);
    }
    if (url == null) {
      try {
        if (GIVEN == null) {
          Runtime.getRuntime().addShutdownHook(new Thread(() -> run("down")));
          inlay("up", "--detach", "--port", "0");
        }
        url = URI.create(status().path("url").asText().replaceFirst("/$", ""));
      } catch (RuntimeException e) {
        failedToStart = e.getMessage();
        throw e;
      }
    }
    return url;
  }

  public static Path data() {
    return DATA;
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public static String inlay(String... arguments) {
    Result result = run(arguments);
    if (result.exit() != 0) {
      throw new IllegalStateException(
          "./inlay " + String.join(" ", arguments) + " failed:\n" + result.out() + result.err());
    }
    return result.out();
  }

  public static Result run(String... arguments) {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("inlay").toString()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--data", DATA.toString()));
    try {
      Path out = Files.createTempFile("inlay", ".out");
      Path err = Files.createTempFile("inlay", ".err");
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().put("INLAY_NO_BUILD", "1");
      builder
          .environment()
          .put("INLAY_SITE_ASSET_FOLDERS", Files.createDirectories(extraAssets()).toString());
      Process process = builder.start();
      if (!process.waitFor(8, TimeUnit.MINUTES)) {
        process.destroy();
        throw new IllegalStateException(command + " did not end");
      }
      Result result = new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      Files.delete(out);
      Files.delete(err);
      return result;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The stack's extra asset folder. */
  public static Path extraAssets() {
    return DATA.resolveSibling(DATA.getFileName() + "-assets");
  }

  public static JsonNode status() {
    return json(run("status", "--json").out());
  }

  public static JsonNode process(String name) {
    url();
    for (JsonNode process : status().path("processes")) {
      if (process.path("name").asText().equals(name)) {
        return process;
      }
    }
    throw new IllegalArgumentException("No process is called " + name);
  }

  /** Does what {@code kill -9} does to one of the stack's processes and its children. */
  public static void kill(String name) {
    ProcessHandle process = ProcessHandle.of(process(name).path("pid").asLong()).orElseThrow();
    List<ProcessHandle> all = Stream.concat(Stream.of(process), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    await().until(() -> !process(name).path("ready").asBoolean());
  }

  public static String token(String user) {
    url();
    return TOKENS.computeIfAbsent(user, name -> inlay("token", "--user", name).strip());
  }

  /** A demo account's password. */
  public static String password(String user) {
    return secret("user." + user);
  }

  /** Runs a command in the stack's Redis, and gives the last line of a one-value reply. */
  public static String redis(String... command) {
    return redis(redisPort(), secret("redis"), command);
  }

  /** The same, in any Redis on loopback. */
  public static String redis(int port, String password, String... command) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(10_000);
      String framed =
          Arrays.stream(command)
              .map(word -> "$" + word.length() + "\r\n" + word + "\r\n")
              .collect(Collectors.joining());
      socket
          .getOutputStream()
          .write(
              ("AUTH " + password + "\r\n*" + command.length + "\r\n" + framed + "QUIT\r\n")
                  .getBytes(UTF_8));
      List<String> lines =
          new String(socket.getInputStream().readAllBytes(), UTF_8).lines().toList();
      return lines.get(lines.size() - 2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized int redisPort() {
    if (redisPort == 0) {
      redisPort = process("redis").path("port").asInt();
    }
    return redisPort;
  }

  /** One of the secrets that the launcher made. */
  public static String secret(String name) {
    try {
      return json(Files.readString(DATA.resolve("state/secrets.json")))
          .path("values")
          .get(name)
          .asText();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A guest's request. Its path is sent as it is written. */
  public static RequestSpecification guest() {
    return RestAssured.given().config(CLIENT).baseUri(url().toString()).urlEncodingEnabled(false);
  }

  public static RequestSpecification as(String user) {
    return guest().header("Authorization", "Bearer " + token(user));
  }

  public static RequestSpecification api() {
    return api("admin");
  }

  public static RequestSpecification api(String user) {
    return as(user).basePath("/api/v1").contentType("application/json");
  }

  public static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(text, e);
    }
  }
}
