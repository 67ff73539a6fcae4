package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import io.vertx.core.MultiMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a Podium podlet expects of the layout that calls it. */
public final class Podlets {
  /**
   * Below an app's base path; the podlet's name and the name of one of its proxy targets follow.
   */
  public static final String PROXY = "/podium-resource/";

  private static final Pattern ATTRIBUTE = Pattern.compile("[a-z][a-z0-9-]*");

  private Podlets() {}

  /** Adds Podium's context headers, for the facts that the call may be told. */
  public static MultiMap describe(
      MultiMap headers, Podlet podlet, Facts facts, String prefix, @Nullable String origin) {
    // A podlet in development mode heeds the context only from this agent.
    headers
        .set("user-agent", "@podium/client (Inlay)")
        .set("podium-debug", "false")
        .set("podium-requested-by", facts.app())
        .set("podium-mount-pathname", prefix.isEmpty() ? "/" : prefix)
        .set("podium-public-pathname", prefix + PROXY + Percent.encode(podlet.name()));
    if (facts.language() != null) {
      headers.set("podium-locale", facts.language());
    }
    if (facts.device() != null) {
      headers.set("podium-device-type", facts.device());
    }
    return origin == null ? headers : headers.set("podium-mount-origin", origin);
  }

  /** Whether an answer comes from another version than the one whose manifest was read. */
  public static boolean isOutdated(Podlet podlet, Answer answer) {
    String version = answer.headers().get("podlet-version");
    return version != null && !version.equals(podlet.version());
  }

  /** The tag for a stylesheet at a public address. */
  public static String stylesheet(Podlet.Asset asset, String address) {
    return "<link href=\""
        + Html.escape(address)
        + "\""
        + attributes(asset)
        + (asset.attributes().containsKey("rel") ? ">" : " rel=\"stylesheet\">");
  }

  /** The tag for a script. It comes before the podlet's markup, so it waits for the document. */
  public static String script(Podlet.Asset asset, String address) {
    boolean placed =
        asset.attributes().containsKey("async") || asset.attributes().containsKey("defer");
    return "<script src=\""
        + Html.escape(address)
        + "\""
        + attributes(asset)
        + (placed ? "" : " defer")
        + "></script>";
  }

  private static String attributes(Podlet.Asset asset) {
    StringBuilder html = new StringBuilder();
    asset
        .attributes()
        .forEach(
            (name, value) -> {
              if (ATTRIBUTE.matcher(name).matches()) {
                html.append(' ')
                    .append(name)
                    .append(value.isEmpty() ? "" : "=\"" + Html.escape(value) + "\"");
              }
            });
    return html.toString();
  }
}
