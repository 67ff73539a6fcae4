package dev.inlay.admin.apps;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;

import dev.inlay.admin.form.Choice;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;

/** An app's cookies, session lifetimes and defences. */
public final class SecurityScreen {
  private SecurityScreen() {}

  public static Reply edit(Visit visit) {
    Form form =
        Form.of(visit, visit.api().tagged(AppPages.address(visit)))
            .insert(tag("h2", say("SESSIONS")))
            .row(
                Input.line("session.cookieName", say("COOKIE_NAME")),
                Input.of(
                    "session.sameSite",
                    text("SameSite"),
                    Choice.of(List.of("lax", "strict", "none"))))
            .row(
                Input.number("session.idle", say("IDLE")),
                Input.number("session.lifetime", say("LIFETIME")))
            .row(
                Input.number("session.rotateEvery", say("ROTATE")).hint(say("ZERO_NEVER")),
                Input.line("session.invalidRedirect", say("INVALID_REDIRECT")))
            .add(
                Input.tick("session.secure", say("ALWAYS_SECURE")),
                Input.tick("session.persistent", say("PERSISTENT")),
                Input.tick("session.fingerprint", say("FINGERPRINT")))
            .insert(tag("h2", say("DEFENCES")))
            .row(
                Input.number("security.requestsPerMinute", say("REQUESTS_A_MINUTE"))
                    .hint(say("RATE_HINT")),
                Input.number("security.writesPerMinute", say("WRITES_A_MINUTE")))
            .add(
                Input.of("security.csrfExempt", say("CSRF_EXEMPT"), Typed.LINES)
                    .hint(say("ONE_A_LINE")),
                Input.line("security.contentSecurityPolicy", text("Content-Security-Policy")));
    return AppScreens.save(visit, form, "security", Node.NONE);
  }
}
