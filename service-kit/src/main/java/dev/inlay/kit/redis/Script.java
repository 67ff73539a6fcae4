package dev.inlay.kit.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.kit.service.Deadline;
import dev.inlay.kit.service.Futures;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** A Lua script, from resources that stand beside a class. */
public final class Script {
  private static final Duration DEADLINE = Duration.ofSeconds(2);

  private final Redis redis;
  private final String source;
  private final String digest;

  /** Joins the named resources, so that scripts can share functions. */
  public Script(Redis redis, Class<?> owner, String... resources) {
    this.redis = redis;
    this.source =
        Arrays.stream(resources).map(name -> read(owner, name)).collect(Collectors.joining("\n"));
    try {
      this.digest =
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-1").digest(source.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-1", e);
    }
  }

  private static String read(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs it with arguments that are buffers, or else are sent as text. A nil reply is null. */
  public Future<Response> run(List<String> keys, Object... arguments) {
    Future<Response> reply =
        redis
            .send(request(Command.EVALSHA, digest, keys, arguments))
            .recover(
                failure ->
                    String.valueOf(failure.getMessage()).startsWith("NOSCRIPT")
                        ? redis.send(request(Command.EVAL, source, keys, arguments))
                        : Future.failedFuture(failure));
    return Deadline.within(DEADLINE, Futures.here(reply));
  }

  private static Request request(
      Command command, String script, List<String> keys, Object[] arguments) {
    Request request = Request.cmd(command).arg(script).arg(keys.size());
    keys.forEach(request::arg);
    for (Object argument : arguments) {
      request.arg(argument instanceof Buffer bytes ? bytes : Buffer.buffer(argument.toString()));
    }
    return request;
  }
}
