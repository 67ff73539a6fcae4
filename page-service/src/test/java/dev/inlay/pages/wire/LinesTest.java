package dev.inlay.pages.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.impl.ContextInternal;
import io.vertx.core.net.NetSocket;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server here is a bare socket, so that it can say what no real one should. */
class LinesTest {
  private static final String OK = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok";

  private record Asked(NetSocket socket, String request) {}

  private static final class Caller implements Line.User {
    final CompletableFuture<String> result = new CompletableFuture<>();
    volatile boolean waiting = true;
    volatile boolean afterHead;

    @Override
    public boolean isWaiting() {
      return waiting;
    }

    @Override
    public void take(Line line) {
      line.get(
          "/a?b=1",
          Line.encode(HttpHeaders.headers().add("inlay-app", "main")),
          HttpHeaders.headers().add("accept", "text/html"));
    }

    @Override
    public void onAnswer(int status, MultiMap headers, byte[] body) {
      result.complete(status + " " + new String(body, UTF_8));
    }

    @Override
    public void onFailure(Throwable cause, boolean headCame) {
      afterHead = headCame;
      result.completeExceptionally(cause);
    }

    String answer() throws Exception {
      return result.get(10, TimeUnit.SECONDS);
    }
  }

  private final Vertx vertx = Vertx.vertx();
  private final ContextInternal context = (ContextInternal) vertx.getOrCreateContext();
  private final BlockingQueue<Asked> asked = new LinkedBlockingQueue<>();
  private final int port =
      vertx
          .createNetServer()
          .connectHandler(
              socket -> socket.handler(bytes -> asked.add(new Asked(socket, bytes.toString()))))
          .listen(0, "127.0.0.1")
          .toCompletionStage()
          .toCompletableFuture()
          .join()
          .actualPort();
  private final Lines lines =
      new Lines(
          new Dialer(vertx),
          URI.create("http://127.0.0.1:" + port),
          new Lines.Bounds(1, 2, 200, 100));

  @AfterEach
  void close() {
    vertx.close();
  }

  private Caller call() {
    Caller caller = new Caller();
    context.runOnContext(now -> lines.lend(context, caller));
    return caller;
  }

  private Asked next() throws InterruptedException {
    return requireNonNull(asked.poll(10, TimeUnit.SECONDS));
  }

  private NetSocket reply(String bytes) throws InterruptedException {
    NetSocket socket = next().socket();
    socket.write(bytes);
    return socket;
  }

  @Test
  void aCallIsSentAsHttp() throws Exception {
    call();

    assertThat(next().request())
        .isEqualTo(
            "GET /a?b=1 HTTP/1.1\r\nhost: 127.0.0.1:"
                + port
                + "\r\ninlay-app: main\r\naccept: text/html\r\n\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        OK,
        "HTTP/1.1 103 Early Hints\r\nLink: </a.css>\r\n\r\n" + OK,
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\no\r\n1\r\nk\r\n0\r\nA: b\r\n\r\n"
      })
  void aWholeAnswerLeavesItsConnectionForTheNextCall(String answer) throws Exception {
    Caller first = call();
    NetSocket socket = reply(answer);
    assertThat(first.answer()).isEqualTo("200 ok");

    Caller second = call();

    assertThat(reply("HTTP/1.1 204 No Content\r\n\r\n")).isSameAs(socket);
    assertThat(second.answer()).isEqualTo("204 ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        OK + "ay, and more",
        OK + "HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\nsecret",
        "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 2\r\n\r\nok",
        "HTTP/1.0 200 OK\r\nContent-Length: 2\r\n\r\nok"
      })
  void aConnectionThatSaysTooMuchOrGoodbyeIsNotUsedAgain(String answer) throws Exception {
    Caller first = call();
    Caller second = call();

    NetSocket socket = reply(answer);

    assertThat(reply(OK)).isNotSameAs(socket);
    assertThat(List.of(first.answer(), second.answer())).containsOnly("200 ok");
  }

  @Test
  void anAnswerWithoutALengthEndsWithItsConnection() throws Exception {
    Caller caller = call();
    next().socket().end(Buffer.buffer("HTTP/1.1 200 OK\r\n\r\nall of it"));

    assertThat(caller.answer()).isEqualTo("200 all of it");
  }

  @Test
  void anAnswerThatIsCutOffFails() throws Exception {
    Caller caller = call();
    next().socket().end(Buffer.buffer(OK.substring(0, OK.length() - 1)));

    assertThatThrownBy(caller::answer).hasCauseInstanceOf(IOException.class);
    assertThat(caller.afterHead).isTrue();
  }

  @Test
  void anAnswerPastABoundFails() throws Exception {
    Caller declared = call();
    reply("HTTP/1.1 200 OK\r\nContent-Length: 101\r\n\r\n");
    Caller undeclared = call();
    reply("HTTP/1.1 200 OK\r\n\r\n" + "x".repeat(101));
    Caller headers = call();
    reply("HTTP/1.1 200 OK\r\nA: " + "x".repeat(200) + "\r\n\r\n");

    assertThatThrownBy(declared::answer).hasCauseInstanceOf(Line.TooLarge.class);
    assertThatThrownBy(undeclared::answer).hasCauseInstanceOf(Line.TooLarge.class);
    assertThatThrownBy(headers::answer).hasCauseInstanceOf(TooLongFrameException.class);
  }

  @Test
  void callsWaitTheirTurnUpToABoundAndThoseThatGiveUpAreNotSent() throws Exception {
    call();
    Caller impatient = call();
    Caller patient = call();
    assertThatThrownBy(call()::answer).hasCauseInstanceOf(ConnectionPoolTooBusyException.class);
    impatient.waiting = false;

    reply(OK);
    reply(OK);

    assertThat(patient.answer()).isEqualTo("200 ok");
    assertThat(impatient.result).isNotDone();
  }
}
