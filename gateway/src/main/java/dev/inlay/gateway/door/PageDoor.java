package dev.inlay.gateway.door;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.PathPattern;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.AppSnapshot;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.gateway.abuse.RateLimits;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.apps.Directory;
import dev.inlay.gateway.cache.OwnChanges;
import dev.inlay.gateway.forms.FormGuard;
import dev.inlay.gateway.forms.Replays;
import dev.inlay.gateway.page.Listeners;
import dev.inlay.gateway.page.PageRequest;
import dev.inlay.gateway.page.PageServer;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.signin.SignIn;
import dev.inlay.gateway.upstream.BodyStart;
import dev.inlay.gateway.upstream.Forward;
import dev.inlay.gateway.upstream.Service;
import dev.inlay.gateway.upstream.Services;
import dev.inlay.gateway.visitor.BearerTokens;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.kit.http.BodyLimit;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets in requests for pages and media: learns who asks, and guards those that change something.
 */
@Singleton
final class PageDoor {
  /** A podlet's own script knows nothing of Inlay's tokens. */
  private static final String PODLET_PROXY = "/podium-resource/";

  private final Directory directory;
  private final Service pageService;
  private final PageServer pages;
  private final BearerTokens tokens;
  private final Bodies bodies;
  private final OwnChanges changes;
  private final Sessions sessions;
  private final SignIn signIn;
  private final FormGuard forms;
  private final Replays replays;
  private final RateLimits rates;
  private final SecurityLog log;
  private final Listeners listeners;

  PageDoor(
      Directory directory,
      Services services,
      PageServer pages,
      BearerTokens tokens,
      Bodies bodies,
      OwnChanges changes,
      Sessions sessions,
      SignIn signIn,
      FormGuard forms,
      Replays replays,
      RateLimits rates,
      SecurityLog log,
      Listeners listeners) {
    this.listeners = listeners;
    this.directory = directory;
    this.pageService = services.pages();
    this.pages = pages;
    this.tokens = tokens;
    this.bodies = bodies;
    this.changes = changes;
    this.sessions = sessions;
    this.signIn = signIn;
    this.forms = forms;
    this.replays = replays;
    this.rates = rates;
    this.log = log;
  }

  Future<Void> serve(Visitor visitor) {
    HttpServerRequest http = visitor.request();
    if (http.path().equals(Internal.JWKS) || http.path().equals(SignIn.BACK_CHANNEL)) {
      rates.checkApi(visitor);
      return http.path().equals(Internal.JWKS) ? sendKeys(visitor) : signIn.backChannel(visitor);
    }
    return offer(visitor, Set.of());
  }

  /** Offers a request to the best app that has not declined it. */
  private Future<Void> offer(Visitor visitor, Set<String> declined) {
    HttpServerRequest http = visitor.request();
    AppTable.Match match = directory.match(visitor.source().authority(), http.path(), declined);
    PageRequest request =
        new PageRequest(
            new Browser(visitor, match.place()), match, http.query(), changes.of(visitor));
    visitor.takeWordingFrom(request::wording);
    rates.check(visitor, match.place());
    if (!listeners.mayDecline(match.place())) {
      return take(request);
    }
    log.checkPath(visitor);
    return listeners
        .detect(request)
        .compose(
            taken ->
                taken
                    ? take(request)
                    : offer(
                        visitor,
                        Stream.concat(declined.stream(), Stream.of(match.place().app()))
                            .collect(Collectors.toSet())));
  }

  private Future<Void> take(PageRequest request) {
    request.visitor().enter(request.match().place().security());
    return Future.succeededFuture(request)
        .compose(this::admit)
        .recover(failure -> refuseInLayout(request, failure));
  }

  private Future<Void> sendKeys(Visitor visitor) {
    Forward forward = pageService.forward(visitor);
    return forward
        .send(HttpMethod.GET, Internal.JWKS, visitor.headers(List.of()), null)
        .compose(forward::relay);
  }

  private Future<Void> admit(PageRequest request) {
    Visitor visitor = request.visitor();
    log.checkPath(visitor);
    if (visitor.hasBearer()) {
      return visitor
          .authenticate(tokens)
          .onFailure(failure -> log.noteRefusal(visitor, failure))
          .compose(known -> unguarded(request));
    }
    if (request.isMedia() || isExempt(request)) {
      // What needs no token must not act with a visitor's cookies.
      request.browser().ignoreCookies();
      return unguarded(request);
    }
    return sessions
        .open(request.browser())
        .compose(valid -> valid ? guarded(request) : withoutSession(request));
  }

  private static boolean isExempt(PageRequest request) {
    List<String> exempt = request.match().place().security().csrfExempt();
    String path = request.match().path();
    return !request.visitor().isSafe()
        && !path.startsWith(SignIn.ROOT)
        && (path.startsWith(PODLET_PROXY)
            || exempt.stream()
                .anyMatch(pattern -> PathPattern.matches(pattern, Percent.decodeOctets(path))));
  }

  /** The cookie is otherwise left alone: clearing it could undo a sign-in in another tab. */
  private Future<Void> withoutSession(PageRequest request) {
    AppSnapshot.Place app = request.match().place();
    String elsewhere = app.session().invalidRedirect();
    if (elsewhere == null
        || request.match().path().startsWith(SignIn.ROOT)
        || !request.browser().canSignIn()) {
      return guarded(request);
    }
    sessions.disown(request.browser());
    return Reply.redirect(
        request.visitor(), request.visitor().isSafe() ? 302 : 303, app.prefix() + elsewhere);
  }

  private Future<Void> guarded(PageRequest request) {
    Visitor visitor = request.visitor();
    if (visitor.isSafe() || visitor.request().method().equals(HttpMethod.OPTIONS)) {
      return unguarded(request);
    }
    if (request.browser().isSessionUnavailable()) {
      throw Sessions.unavailable();
    }
    BodyLimit limit = bodies.forPage(visitor.request());
    return forms.guard(
        request.browser(),
        limit,
        form -> {
          if (request.match().path().startsWith(SignIn.ROOT)) {
            return signIn.serve(request.browser(), request.match());
          }
          return form.replay() == null
              ? pages.write(request, limit, form.start(), null)
              : replays.once(
                  request.browser(),
                  form,
                  turn -> pages.write(request, limit, form.start(), turn),
                  () -> listeners.replayed(request));
        });
  }

  private Future<Void> unguarded(PageRequest request) {
    if (request.match().path().startsWith(SignIn.ROOT)) {
      return signIn.serve(request.browser(), request.match());
    }
    return request.visitor().isSafe()
        ? pages.read(request)
        : pages.write(request, bodies.forPage(request.visitor().request()), BodyStart.NONE, null);
  }

  private Future<Void> refuseInLayout(PageRequest request, Throwable failure) {
    HttpServerResponse response = request.visitor().request().response();
    if (!(failure instanceof ProblemException refusal)
        || failure instanceof Forward.Unanswered
        || response.headWritten()
        || response.closed()) {
      return Future.failedFuture(failure);
    }
    response.headers().clear();
    return pages.refuse(request, refusal).recover(alsoDown -> Future.failedFuture(failure));
  }
}
