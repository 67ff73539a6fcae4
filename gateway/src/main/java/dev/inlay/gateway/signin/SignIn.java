package dev.inlay.gateway.signin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.session.SessionPolicy;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.contracts.wire.Wording;
import dev.inlay.gateway.abuse.SecurityLog;
import dev.inlay.gateway.provider.Provider;
import dev.inlay.gateway.provider.SignInSettings;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.session.Browser;
import dev.inlay.gateway.session.LanguageChoice;
import dev.inlay.gateway.session.Sessions;
import dev.inlay.gateway.upstream.Targets;
import dev.inlay.gateway.visitor.Visitor;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.net.HostList;
import dev.inlay.kit.service.Routes;
import dev.inlay.kit.service.ServiceSecret;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Signs browsers in and out. */
@Singleton
public final class SignIn {
  public static final String ROOT = "/" + Internal.GATEWAY_ZONE + "/";
  public static final String BACK_CHANNEL = ROOT + "back-channel-logout";

  /** Nothing in it may make a browser read another host, as {@code a.test#.example.org} would. */
  private static final Pattern PLAIN_HOST =
      Pattern.compile("([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:.]+])(:[0-9]{1,5})?");

  private static final BodyLimit LOGOUT_BODY = new BodyLimit(64 * 1024, "a logout token");

  private final Provider provider;
  private final Sessions sessions;
  private final SecurityLog log;
  private final Attempts attempts;
  private final HostList hosts;

  SignIn(
      Provider provider,
      Sessions sessions,
      SecurityLog log,
      ServiceSecret secret,
      SignInSettings settings) {
    this.provider = provider;
    this.sessions = sessions;
    this.log = log;
    this.attempts = new Attempts(secret.signer("sign-in"));
    this.hosts = new HostList("inlay.sign-in.hosts", settings.hosts());
  }

  /**
   * Sends a visitor to sign in, and afterwards back to the page that they asked for.
   *
   * @param within how recent, in seconds, the sign-in must be, if that matters
   */
  public static Future<Void> demand(Browser browser, @Nullable String within) {
    Visitor visitor = browser.visitor();
    HttpServerRequest request = visitor.request();
    // A form can't be sent again by a redirect, so its sender goes back to the page that had it.
    String back =
        visitor.isSafe()
            ? Targets.join(request.path(), request.query())
            : Returns.referrer(visitor);
    String address =
        browser.app().prefix()
            + ROOT
            + "sign-in"
            + Query.EMPTY.with("return", back).with("within", within).suffix();
    return Reply.redirect(visitor, visitor.isSafe() ? 302 : 303, address);
  }

  /** Serves a path below {@link #ROOT}. A POST has passed the CSRF check. */
  public Future<Void> serve(Browser browser, AppTable.Match match) {
    Visitor visitor = browser.visitor();
    Query query = Query.parse(visitor.request().query());
    return switch (visitor.request().method().name()
        + " "
        + match.path().substring(ROOT.length())) {
      case "GET sign-in" -> begin(browser, match, query);
      case "GET callback" -> finish(browser, match, query);
      case "GET language" -> chooseLanguage(browser, query);
      case "POST sign-out" -> signOut(browser);
      default -> throw new ProblemException(404, "There is no page at this address.");
    };
  }

  /** A {@code lang} in the address to return to would overrule the choice, so it goes. */
  private Future<Void> chooseLanguage(Browser browser, Query query) {
    String asked = query.first("return");
    String[] back =
        Returns.orFront(
                asked != null ? asked : Returns.referrer(browser.visitor()), browser.app().prefix())
            .split("\\?", 2);
    String address =
        back[0] + Query.parse(back.length > 1 ? back[1] : null).without("lang"::equals).suffix();
    return LanguageChoice.keep(sessions, browser, query.first("to"))
        .compose(kept -> Reply.redirect(browser.visitor(), 302, address));
  }

  private Future<Void> begin(Browser browser, AppTable.Match match, Query query) {
    String callback = callback(browser, match);
    browser.requireKey();
    String key = browser.key();
    if (key == null) {
      throw new ProblemException(400, "A request with a bearer token has no need to sign in.");
    }
    String asked = query.first("return");
    String state =
        attempts.begin(
            key,
            browser.app().app(),
            Returns.orFront(
                asked != null ? asked : Returns.referrer(browser.visitor()),
                browser.app().prefix()));
    String within = query.first("within");
    Query parameters =
        Query.EMPTY
            .with("redirect_uri", callback)
            .with("state", state)
            .with("nonce", attempts.nonce(state))
            .with("code_challenge", attempts.challenge(state))
            .with("code_challenge_method", "S256")
            .with("ui_locales", browser.visitor().wording().language())
            .with("max_age", within != null && within.matches("[0-9]{1,9}") ? within : null);
    return provider
        .authorization(parameters)
        .compose(address -> Reply.redirect(browser.visitor(), 302, address));
  }

  private Future<Void> finish(Browser browser, AppTable.Match match, Query query) {
    String state = requireNonNullElse(query.first("state"), "");
    String key = browser.key();
    String back = key == null ? null : attempts.finish(key, browser.app().app(), state);
    if (back == null) {
      throw refuse(
          browser, "This sign-in was not begun in this browser, or has expired. Sign in again.");
    }
    String code = query.first("code");
    if (code == null) {
      throw refuse(browser, "The sign-in was cancelled or refused.");
    }
    return provider
        .redeem(code, callback(browser, match), attempts.verifier(state))
        .compose(
            identity -> {
              if (identity.isPresent() && identity.get().nonce().equals(attempts.nonce(state))) {
                return sessions.signIn(browser, identity.get());
              }
              // The back button leads here again, with a code that is used up.
              return browser.visitor().member() != null
                  ? Future.succeededFuture()
                  : Future.failedFuture(
                      refuse(
                          browser, "This sign-in has been used, or has expired. Sign in again."));
            })
        .compose(done -> goBack(browser, back));
  }

  /** A Strict cookie isn't sent along a redirect that began at the provider, but is from a page. */
  private static Future<Void> goBack(Browser browser, String back) {
    if (browser.app().session().sameSite() != SessionPolicy.SameSite.STRICT) {
      return Reply.redirect(browser.visitor(), 302, back);
    }
    Wording wording = browser.visitor().wording();
    String page =
        "<!doctype html>%2$s<title>%3$s</title><meta http-equiv=\"refresh\" content=\"0;url=%1$s\"><a href=\"%1$s\">%4$s</a></html>"
            .formatted(
                Html.escape(back),
                wording.htmlTag(),
                Html.escape(wording.of("Signed in")),
                Html.escape(wording.of("Continue")));
    return Reply.send(browser.visitor(), 200, "text/html; charset=utf-8", page);
  }

  /** The visitor is signed out here even if the provider can't be told. */
  private Future<Void> signOut(Browser browser) {
    String front = browser.app().prefix() + "/";
    return sessions
        .signOut(browser)
        .compose(
            token ->
                token.isEmpty()
                    ? Future.succeededFuture(Optional.<String>empty())
                    : provider.signOut(token, origin(browser) + front).otherwise(Optional.empty()))
        .compose(elsewhere -> Reply.redirect(browser.visitor(), 303, elsewhere.orElse(front)));
  }

  /** Ends the sessions that the provider says have signed out. */
  public Future<Void> backChannel(Visitor visitor) {
    return Routes.read(visitor.request(), LOGOUT_BODY)
        .compose(
            body ->
                provider.readLogout(
                    requireNonNullElse(
                        Query.parse(body.toString(ISO_8859_1)).first("logout_token"), "")))
        .onFailure(
            failure ->
                log.note(
                    visitor, "token", "A back-channel logout was refused: " + failure.getMessage()))
        .compose(which -> sessions.end(which, visitor))
        .compose(ended -> Reply.send(visitor, 200, "text/plain", "Signed out."));
  }

  /**
   * Anyone can send any {@code Host}. If the app that takes all hosts signed people in on one that
   * an attacker chose, the provider would send their code there.
   */
  private String callback(Browser browser, AppTable.Match match) {
    String host = AppTable.hostOf(browser.visitor().source().authority());
    if (!PLAIN_HOST.matcher(browser.visitor().source().authority()).matches()
        || (!match.claimed() && !hosts.contains(host))) {
      throw refuse(
          browser,
          "Signing in is not set up for "
              + host
              + ". Add it to the app's hostnames, or to inlay.sign-in.hosts.");
    }
    return origin(browser) + browser.app().prefix() + ROOT + "callback";
  }

  private static String origin(Browser browser) {
    return browser.visitor().origin(browser.isSecure());
  }

  private ProblemException refuse(Browser browser, String why) {
    log.note(browser.visitor(), "sign-in", why);
    return new ProblemException(400, why);
  }
}
