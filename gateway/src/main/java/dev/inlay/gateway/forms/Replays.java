package dev.inlay.gateway.forms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionCalls;
import dev.inlay.contracts.session.SessionCalls.FormResult;
import dev.inlay.contracts.session.SessionCalls.Replay;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.settings.GatewaySettings;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.http.Lengths;
import dev.inlay.kit.service.Hashes;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes a form on once, however often it is sent, and to whichever gateways. */
@Singleton
public final class Replays {
  private static final long POLL_MS = 100;

  private final Vertx vertx;
  private final Sessions sessions;
  private final SecurityLog log;
  private final Duration window;
  private final Duration longestAnswer;

  Replays(Vertx vertx, Sessions sessions, SecurityLog log, GatewaySettings settings) {
    this.vertx = vertx;
    this.sessions = sessions;
    this.log = log;
    this.window = settings.replayWindow();
    this.longestAnswer = settings.serviceTimeout();
  }

  /** The right to send a form, until what came of it is known. */
  public final class Turn {
    private final String key;
    private final Visitor visitor;

    private Turn(String key, Visitor visitor) {
      this.key = key;
      this.visitor = visitor;
    }

    /**
     * Records what came of it. A refused form may be sent again. After a timeout nobody knows
     * whether the addon acted, so it may not.
     */
    public Future<Void> end(int status, @Nullable String location) {
      FormResult result =
          status < 400 || status == 504
              ? new FormResult(
                  status / 100 == 3 ? location : null, List.copyOf(visitor.cookiesToSet()))
              : null;
      return sessions
          .call(
              SessionCalls.OUTCOME,
              new SessionCalls.Outcome(key, seconds(window), result),
              Replay.class,
              visitor)
          .<Void>mapEmpty()
          .otherwiseEmpty();
    }
  }

  /**
   * Runs {@code send} if this is the form's first sending. Else it answers as the first was
   * answered.
   */
  public Future<Void> once(
      Browser browser,
      FormGuard.Passed form,
      Function<Turn, Future<Void>> send,
      Runnable onReplay) {
    return claim(
        browser.visitor(),
        keyOf(browser, form),
        System.nanoTime() + longestAnswer.toNanos(),
        send,
        onReplay);
  }

  private Future<Void> claim(
      Visitor visitor,
      String key,
      long giveUpAt,
      Function<Turn, Future<Void>> send,
      Runnable onReplay) {
    return sessions
        .call(
            SessionCalls.CLAIM,
            new SessionCalls.Claim(key, seconds(window.plus(longestAnswer))),
            Replay.class,
            visitor)
        .compose(
            replay -> {
              if (replay.won()) {
                return send.apply(new Turn(key, visitor));
              }
              if (replay.result() != null) {
                onReplay.run();
                return follow(visitor, replay.result());
              }
              if (System.nanoTime() - giveUpAt > 0 || visitor.request().response().closed()) {
                return Future.failedFuture(
                    new ProblemException(
                        409, "This form was already sent, and is still being handled."));
              }
              return vertx
                  .timer(POLL_MS, TimeUnit.MILLISECONDS)
                  .compose(later -> claim(visitor, key, giveUpAt, send, onReplay));
            });
  }

  /**
   * After a double click the browser never read the first response, so it gets those cookies too.
   */
  private Future<Void> follow(Visitor visitor, FormResult first) {
    log.note(visitor, "replay", "A form came again, and was not passed on.");
    first.cookies().forEach(visitor::setCookie);
    return first.location() != null
        ? Reply.redirect(visitor, 303, first.location())
        : Future.failedFuture(
            new ProblemException(409, "This form was already sent, and has not been sent again."));
  }

  /**
   * A form that was gone back to and changed is a new one, so its content is part of its key. A
   * multipart body has a new boundary each time, which is left out.
   */
  private static String keyOf(Browser browser, FormGuard.Passed form) {
    HttpServerRequest request = browser.visitor().request();
    String content =
        form.start().isWhole()
            ? form.start().bytes().toString(ISO_8859_1)
            : Long.toString(Lengths.of(request.headers()));
    String type = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
    if (type.regionMatches(true, 0, "multipart/", 0, "multipart/".length())
        && content.indexOf('\r') > 0) {
      content = content.replace(content.substring(0, content.indexOf('\r')), "");
    }
    Member member = browser.visitor().member();
    String digest =
        HexFormat.of()
            .formatHex(
                Hashes.sha256().digest((request.uri() + " " + content).getBytes(ISO_8859_1)));
    return String.join(
        " ", browser.app().app(), member == null ? "" : member.id(), form.replay(), digest);
  }

  private static long seconds(Duration duration) {
    return Math.max(1, duration.toSeconds());
  }
}
