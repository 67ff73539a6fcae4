package dev.inlay.launcher.backup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The data that a stack's settings put on other servers, where a backup does not reach. */
public final class Omissions {
  private static final String BUCKET = "INLAY_CONTENT_S3_BUCKET";
  private static final Pattern DATABASE = Pattern.compile("INLAY_CONTENT_CONNECTIONS_(.+)_URL");

  private Omissions() {}

  /** Names each store and its variable, but never an address, which may hold a password. */
  public static List<String> of(Map<String, String> settings) {
    List<String> omitted = new ArrayList<>();
    new TreeMap<>(settings)
        .forEach(
            (variable, value) -> {
              if (value.isEmpty()) {
                return;
              }
              Matcher database = DATABASE.matcher(variable);
              if (database.matches()) {
                String name = database.group(1).toLowerCase(Locale.ROOT);
                omitted.add("the content addon's database '" + name + "' (" + variable + ")");
              } else if (variable.equals(BUCKET)) {
                omitted.add("the uploads in the S3 bucket '" + value + "' (" + variable + ")");
              }
            });
    return omitted;
  }
}
