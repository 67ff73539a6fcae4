package dev.inlay.contracts.answer;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.text.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A stylesheet or a script that an answer's {@code Link} header asks for (RFC 8288). */
public record LinkHeader(String reference, Kind kind, @Nullable String media) {
  private static final String PARAMETER =
      ";\\s*+([\\w*-]++)\\s*+(?:=\\s*+(?:\"([^\"]*+)\"|([^;,\\s]*+)))?\\s*+";
  private static final Pattern TARGET = Pattern.compile("<([^<>]*+)>\\s*+");
  private static final Pattern NEXT_PARAMETER = Pattern.compile(PARAMETER);

  /** The tags that a link can become. */
  public enum Kind {
    STYLESHEET,
    SCRIPT,
    MODULE
  }

  /** The stylesheets and scripts among a header's links. Other relations are skipped. */
  public static List<LinkHeader> parse(String header) {
    List<LinkHeader> links = new ArrayList<>();
    Matcher target = TARGET.matcher(header);
    Matcher parameter = NEXT_PARAMETER.matcher(header);
    int at = 0;
    while (target.find(at)) {
      Map<String, String> parameters = new HashMap<>();
      for (at = target.end();
          parameter.region(at, header.length()).lookingAt();
          at = parameter.end()) {
        String value =
            requireNonNullElse(parameter.group(2), requireNonNullElse(parameter.group(3), ""));
        parameters.putIfAbsent(
            parameter.group(1).toLowerCase(Locale.ROOT), value.toLowerCase(Locale.ROOT));
      }
      Kind kind = kindOf(parameters);
      if (kind != null) {
        links.add(new LinkHeader(target.group(1).strip(), kind, parameters.get("media")));
      }
    }
    return links;
  }

  private static @Nullable Kind kindOf(Map<String, String> parameters) {
    List<String> relations = List.of(parameters.getOrDefault("rel", "").split(" ", -1));
    String as =
        parameters.getOrDefault(
            "asset-type", relations.contains("preload") ? parameters.getOrDefault("as", "") : "");
    if (relations.contains("stylesheet") || as.equals("style")) {
      return Kind.STYLESHEET;
    }
    if (relations.contains("script") || as.equals("script")) {
      return "module".equals(parameters.get("type")) ? Kind.MODULE : Kind.SCRIPT;
    }
    return relations.contains("modulepreload") ? Kind.MODULE : null;
  }

  /** The tag that loads it from a public address. */
  public String toTag(String address) {
    String quoted = "\"" + Html.escape(address) + "\"";
    return switch (kind) {
      case STYLESHEET ->
          "<link rel=\"stylesheet\" href="
              + quoted
              + (media == null ? "" : " media=\"" + Html.escape(media) + "\"")
              + ">";
      case SCRIPT -> "<script src=" + quoted + " defer></script>";
      case MODULE -> "<script type=\"module\" src=" + quoted + "></script>";
    };
  }
}
