package dev.inlay.launcher.check;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.launcher.addon.Reply;
import java.net.URI;
import java.util.Locale;
import java.util.Set;

/** Judges an answer's status, type and body. */
record AnswerRules(Probe probe, URI address, Reply reply, Findings findings) {
  private static final Set<Integer> REDIRECTS = Set.of(300, 301, 302, 303, 307, 308);

  /** Returns whether Inlay would place the answer in a page. */
  boolean apply() {
    if (reply.status() == 0) {
      judgeEnding();
      return false;
    }
    if (!(probe.isBlock() ? judgeBlockStatus() : judgeScreenStatus())) {
      return false;
    }
    if (!probe.isBlock() && (!isFragment() || isAttachment())) {
      judgeDownload();
      return false;
    }
    if (!judgeEnding()) {
      return false;
    }
    if (reply.body().hasRemaining() && !isFragment()) {
      findings.error(
          reply.type().isEmpty() ? "it has no Content-Type" : "its Content-Type is " + reply.type(),
          "A block must be text/html or " + InlayHeaders.VIEW_TYPE + ".");
      return false;
    }
    return true;
  }

  private boolean judgeBlockStatus() {
    if (reply.status() / 100 == 2) {
      return true;
    }
    findings.error(
        answered(),
        reply.status() / 100 == 3
            ? "Inlay follows no redirect. Put the final address in the block's path."
            : "Visitors would see the fallback. Answer 200 at this path, or 204 to show nothing.");
    return false;
  }

  /** Returns whether the body is worth judging. */
  private boolean judgeScreenStatus() {
    int status = reply.status();
    Endpoint screen = probe.endpoint();
    boolean fixedAddress = screen.params().isEmpty() && !screen.path().contains("{");
    if (status >= 500) {
      findings.error(answered(), "Visitors would get an error page. See the addon's log.");
    } else if (status == 405 || (status == 404 && fixedAddress)) {
      findings.error(answered(), "Serve GET there, or correct the screen's path or methods.");
    } else if (status >= 400) {
      findings.warning(
          answered(),
          "That becomes the page's status. If it isn't meant, try other values with --param.");
      return true;
    } else if (status >= 300 && !(REDIRECTS.contains(status) && reply.has("location"))) {
      findings.error(answered(), "A redirect must be 300 to 303, 307 or 308, with a Location.");
    }
    return status / 100 == 2;
  }

  /** A download is streamed, so neither the fragment limit nor one deadline holds for it. */
  private void judgeDownload() {
    if (reply.type().isEmpty() && reply.body().hasRemaining()) {
      findings.warning(
          "it has no Content-Type, so it is sent as it is, without the site's layout",
          "For a page, send text/html.");
    }
    boolean live = probe.endpoint().cache() == null;
    if (reply.ending() == Reply.Ending.TOO_LARGE && (live || reply.has("content-length"))) {
      return;
    }
    if (reply.ending() == Reply.Ending.LATE && live) {
      findings.warning(reply.trouble(), "A download may take longer, if no silence in it does.");
    } else {
      judgeEnding();
    }
  }

  /** Returns whether the answer is whole. */
  private boolean judgeEnding() {
    String fix =
        switch (reply.ending()) {
          case WHOLE -> null;
          case NO_ANSWER -> "Answer GET " + address + " with HTTP/1.1. See the addon's log.";
          case LATE -> "Answer sooner, or raise timeoutMs, which covers the whole body.";
          case CUT_OFF -> "End the response, and count Content-Length in bytes, not characters.";
          case TOO_LARGE -> "That is the fragment limit. Send less, such as one page of a list.";
          case BADLY_ENCODED -> "Send it plain, or as whole gzip, deflate or br.";
        };
    if (fix != null) {
      findings.error(reply.trouble(), fix);
    }
    return fix == null;
  }

  private String answered() {
    return "GET " + Addresses.requestTarget(address) + " answered " + reply.status();
  }

  private boolean isFragment() {
    return reply.type().equals("text/html") || reply.type().equals(InlayHeaders.VIEW_TYPE);
  }

  private boolean isAttachment() {
    return reply.header("content-disposition").toLowerCase(Locale.ROOT).startsWith("attachment");
  }
}
