package dev.inlay.launcher.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Endpoint;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.launcher.addon.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges an answer's headers. */
record HeaderRules(Endpoint endpoint, Reply reply, Findings findings) {
  private static final int MAX_HEADERS = 64 * 1024;
  private static final int MAX_SESSION = 4 * 1024;
  private static final int MAX_FLASH = 1_000;
  private static final List<String> SESSION_HEADERS =
      List.of(
          InlayHeaders.SESSION,
          InlayHeaders.STICKY,
          InlayHeaders.SESSION_CONTROL,
          InlayHeaders.FLASH);
  private static final Pattern UNENCODED = Pattern.compile("[^\\x20-\\x7e]|%(?!\\p{XDigit}{2})");
  private static final Pattern LEVEL = Pattern.compile("(?i);\\s*+level=\"?+([^\"]*+)\"?\\s*$");
  private static final Pattern FORBIDS_CACHING = Pattern.compile("(?i)no-store|no-cache|private");

  void apply() {
    int size = 0;
    for (var header : reply.headers().map().entrySet()) {
      for (String value : header.getValue()) {
        size += header.getKey().length() + value.length() + 2;
        judge(header.getKey().toLowerCase(Locale.ROOT), value);
      }
    }
    if (size > MAX_HEADERS) {
      findings.error("its headers take " + size + " bytes", "Keep them under 64 kB.");
    }
    judgeTags(InlayHeaders.SURROGATE_KEY);
    judgeTags(InlayHeaders.PURGE);
  }

  private void judge(String name, String value) {
    boolean cached = endpoint.cache() != null;
    if (cached && SESSION_HEADERS.contains(name)) {
      findings.error(
          "it is cached, and sends " + name,
          "A cached call can't change a session. Remove the header, or the manifest's cache.");
    }
    switch (name) {
      case InlayHeaders.SESSION, InlayHeaders.STICKY -> judgeValues(name, value);
      case InlayHeaders.SESSION_CONTROL -> judgeControl(value);
      case InlayHeaders.FLASH -> judgeFlash(value);
      case InlayHeaders.TITLE, InlayHeaders.PURGE -> judgeText(name, value);
      case "set-cookie" ->
          findings.warning(
              "it sets a cookie, which Inlay drops",
              "Keep the value in Inlay-Session, with 'session: true' in the manifest.");
      case "cache-control" -> {
        if (cached && FORBIDS_CACHING.matcher(value).find()) {
          findings.warning(
              "its Cache-Control, '" + value + "', forbids the caching that its manifest asks for",
              "Remove one of the two.");
        }
      }
      default -> {
        if (name.startsWith("inlay-")) {
          findings.warning(
              "it sends " + name + ", which Inlay ignores",
              "Check the spelling against docs/addon-protocol.md.");
        }
      }
    }
  }

  private void judgeValues(String name, String value) {
    String json = Percent.decodeOctets(value);
    if (!isObject(json)) {
      findings.error(
          name + " is not a JSON object",
          "Send one, percent-encoded, as encodeURIComponent(JSON.stringify(values)) does.");
    } else if (json.getBytes(UTF_8).length > MAX_SESSION) {
      findings.error(
          name + " holds over 4 kB", "Keep the data in the addon, and only its id here.");
    } else {
      judgeText(name, value);
    }
  }

  private static boolean isObject(String json) {
    try {
      return Documents.parseJson(json).isObject();
    } catch (ProblemException malformed) {
      return false;
    }
  }

  private void judgeControl(String value) {
    if (!Arrays.stream(value.split(",", -1))
        .allMatch(word -> word.strip().matches("(?i)clear|rotate"))) {
      findings.warning(
          InlayHeaders.SESSION_CONTROL + " is '" + value + "'", "Send clear, rotate, or both.");
    }
  }

  private void judgeFlash(String value) {
    judgeText(InlayHeaders.FLASH, value);
    Matcher level = LEVEL.matcher(value);
    if (level.find() && !level.group(1).strip().matches("(?i)inform|notice|warn")) {
      findings.warning(
          "its flash level is '" + level.group(1) + "', which would be shown as text",
          "Use inform, notice or warn.");
    }
    if (Percent.decodeOctets(level.replaceFirst("")).length() > MAX_FLASH) {
      findings.warning("its flash message would be cut", "Keep it to 1,000 characters.");
    }
  }

  private void judgeText(String name, String value) {
    if (UNENCODED.matcher(value).find() || Percent.decodeOctets(value).contains("\uFFFD")) {
      findings.warning(
          name + " is not percent-encoded UTF-8",
          "Encode its text, as encodeURIComponent does, or it may be garbled.");
    }
  }

  private void judgeTags(String name) {
    int count = Tags.parse(reply.headers().allValues(name)).size();
    if (count > Tags.MAX_COUNT) {
      findings.warning(
          name + " has " + count + " tags",
          "Send at most " + Tags.MAX_COUNT + ", by using broader ones.");
    }
  }
}
