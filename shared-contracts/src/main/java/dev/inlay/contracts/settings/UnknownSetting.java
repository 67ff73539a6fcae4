package dev.inlay.contracts.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A name that looks like one of Inlay's settings, and that nothing reads.
 *
 * @param nearest the known name that is most like it, spelt the same way
 * @param misspelt whether it is so near that it must be a slip. Any other may be a later release's,
 *     or another program's, and is no reason to stop.
 */
public record UnknownSetting(String name, String nearest, boolean misspelt) {
  private static final String PREFIX = "INLAY_";
  private static final int MAX_SLIPS = 2;

  /**
   * Two edits turn a shorter name, such as {@code INLAY_URL}, into words that mean other things.
   */
  private static final int SHORTEST_FOR_TWO_SLIPS = 14;

  /** What Kubernetes gives a pod for each Service whose name starts with {@code inlay}. */
  private static final Pattern SERVICE_LINK =
      Pattern.compile(".*_(SERVICE_HOST|SERVICE_PORT(_.+)?|PORT(_[0-9]+_(TCP|UDP|SCTP).*)?)");

  /** Each once, even if it is there both as a variable and as the setting that this stands for. */
  public static List<UnknownSetting> among(Collection<String> names) {
    Map<String, String> unknown = new TreeMap<>();
    for (String name : names.stream().sorted().toList()) {
      String variable = SettingNames.variable(name);
      if (variable.startsWith(PREFIX)
          && !SettingNames.has(name)
          && !SERVICE_LINK.matcher(variable).matches()) {
        unknown.putIfAbsent(variable, name);
      }
    }
    return unknown.values().stream().map(UnknownSetting::of).toList();
  }

  private static UnknownSetting of(String name) {
    String variable = SettingNames.variable(name);
    String nearest =
        SettingNames.ALL.stream()
            .min(Comparator.comparingInt(known -> edits(variable, SettingNames.variable(known))))
            .orElseThrow();
    String meant = SettingNames.variable(nearest);
    return new UnknownSetting(
        name,
        name.startsWith(PREFIX) ? meant : nearest,
        edits(variable, meant) <= (meant.length() < SHORTEST_FOR_TWO_SLIPS ? 1 : MAX_SLIPS));
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }

  /** It leaves out the value, which may be a secret. */
  public String message() {
    return misspelt
        ? name + " is not a setting. Did you mean " + nearest + "?"
        : name + " is not a setting, and is ignored. The nearest is " + nearest + ".";
  }
}
