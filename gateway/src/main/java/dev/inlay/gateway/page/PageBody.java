package dev.inlay.gateway.page;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.plan.Frame;
import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.session.Flash;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.text.Html;
import dev.inlay.gateway.forms.CsrfTokens;
import dev.inlay.gateway.reply.Reply;
import dev.inlay.gateway.reply.Run;
import dev.inlay.gateway.session.Browser;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page on its way to one visitor. It fills the tokens, and leaves out what is for others. */
final class PageBody {
  private final Reply reply;
  private final Browser browser;
  private final CsrfTokens tokens;
  private final List<SessionChange> lateChanges = new ArrayList<>(0);
  private @Nullable String csrf;
  private boolean hidden;
  private boolean flashed;

  PageBody(Reply reply, Browser browser, CsrfTokens tokens) {
    this.reply = reply;
    this.browser = browser;
    this.tokens = tokens;
  }

  Reply reply() {
    return reply;
  }

  /** What blocks asked of the session after the page had begun. */
  List<SessionChange> lateChanges() {
    return lateChanges;
  }

  /** Takes a frame. Those that are not about the page's content are not its concern. */
  void add(Frame frame, Buffer content) {
    switch (frame) {
      case BYTES -> {
        if (!hidden) {
          reply.add(content);
        }
      }
      case TOKEN -> Token.parse(content.toString()).ifPresent(this::add);
      case SESSION -> lateChanges.add(Json.read(content.toString(), SessionChange.class));
      default -> {}
    }
  }

  void add(Run run) {
    if (!hidden) {
      reply.add(run);
    }
  }

  void add(Token token) {
    Member member = browser.visitor().member();
    switch (token.kind()) {
      case IF_MEMBER -> hidden = member == null;
      case IF_GUEST -> hidden = member != null;
      case END_IF -> hidden = false;
      case FORM, MEMBER_FORM ->
          addText(
              () ->
                  token.authority().isEmpty() || browser.visitor().isOwnAuthority(token.authority())
                      ? fields()
                      : "");
      case CSRF -> addText(this::csrf);
      case MEMBER_NAME -> addText(() -> member == null ? "" : Html.escape(member.name()));
      case FLASH -> addText(this::flashes);
    }
  }

  private void addText(Supplier<String> html) {
    String text = hidden ? "" : html.get();
    if (!text.isEmpty()) {
      reply.add(Buffer.buffer(text));
    }
  }

  private String fields() {
    return "<input type=\"hidden\" name=\"_csrf\" value=\""
        + csrf()
        + "\"><input type=\"hidden\" name=\"_replay\" value=\""
        + CsrfTokens.nonce()
        + "\">";
  }

  private String csrf() {
    if (csrf == null) {
      csrf = tokens.issue(browser.app().app(), browser.key());
    }
    return csrf;
  }

  private String flashes() {
    if (flashed || browser.flashes().isEmpty()) {
      return "";
    }
    flashed = true;
    StringBuilder html = new StringBuilder();
    for (Flash flash : browser.flashes()) {
      String role = flash.level() == Flash.Level.WARN ? "alert" : "status";
      html.append(
          "<p class=\"flash flash-"
              + flash.level().name().toLowerCase(Locale.ROOT)
              + "\" role=\""
              + role
              + "\">"
              + Html.escape(flash.text())
              + "</p>");
    }
    return html.toString();
  }
}
