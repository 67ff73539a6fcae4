package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.net.URI;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads paths, so that each is sure to resolve to an HTTP address that no visitor can choose. */
final class PathReader {
  private static final String EXPECTED =
      "a path such as /polls, or an http or https address without credentials";
  private static final Pattern REFERENCE = Pattern.compile("[^\\p{Cntrl}#]{1,2000}");
  private static final Pattern SCHEME_AND_HOST = Pattern.compile("^([^/?:]*:)?(//[^/?]*)?");
  private static final URI ANY_MANIFEST = URI.create("http://addon.invalid/inlay.yaml");
  private static final int MAX_PORT = 65_535;

  private PathReader() {}

  static String screen(Field field, Set<String> params) {
    String path = field.matching(REFERENCE, EXPECTED);
    Matcher origin = SCHEME_AND_HOST.matcher(path);
    if (origin.find() && hasBraces(origin.group())) {
      field.fault("no placeholder in the scheme or the host");
    }
    for (Matcher placeholder = Addresses.PLACEHOLDER.matcher(path); placeholder.find(); ) {
      String name = placeholder.group(1);
      if (!name.equals("id") && !name.equals("args") && !params.contains(name)) {
        field.fault("{id}, {args} or a declared parameter in place of {" + name + "}");
      }
    }
    if (!path.startsWith("//") && path.replace("{args}", "").startsWith("//")) {
      field.fault("a fixed segment before {args}; with no arguments, the next one reads as a host");
    }
    String filled = Addresses.PLACEHOLDER.matcher(path).replaceAll("x");
    if (hasBraces(filled)) {
      field.fault("braces only around a placeholder's name, as in {id}");
    }
    requireAddress(field, filled);
    return path;
  }

  static String block(Field field) {
    return fixed(field, "a path without placeholders; a block's params arrive in the query");
  }

  static String callback(Field field) {
    return fixed(field, "a path without placeholders; a callback's facts arrive in its body");
  }

  static String folder(Field field) {
    String path = fixed(field, "a folder without placeholders");
    if (path.contains("?")) {
      field.fault("a folder without a query");
    }
    return path.endsWith("/") ? path : path + "/";
  }

  private static String fixed(Field field, String expected) {
    String path = field.matching(REFERENCE, EXPECTED);
    if (hasBraces(path)) {
      field.fault(expected);
    }
    requireAddress(field, path);
    return path;
  }

  private static boolean hasBraces(String text) {
    return text.contains("{") || text.contains("}");
  }

  private static void requireAddress(Field field, String path) {
    try {
      URI address = Addresses.resolve(ANY_MANIFEST, path);
      if (!address.getScheme().matches("(?i)https?")
          || address.getHost() == null
          || address.getRawUserInfo() != null
          || address.getPort() > MAX_PORT) {
        field.fault(EXPECTED);
      }
    } catch (IllegalArgumentException notAnAddress) {
      field.fault(EXPECTED);
    }
  }
}
