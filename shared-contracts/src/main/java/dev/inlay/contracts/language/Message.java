package dev.inlay.contracts.language;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in a string's arguments: {@code {1}} is the first, and {@code {1|day|days}} a plural. */
public final class Message {
  private static final Pattern PLACE =
      Pattern.compile("\\{([1-9][0-9]?)(?:\\|([^{}|]*+)\\|([^{}|]*+))?}");
  private static final int MAX_LENGTH = 1 << 20;

  private Message() {}

  /**
   * A place whose argument is missing stays as it is. What an argument holds is never read again.
   */
  public static String format(String text, List<String> arguments) {
    Matcher place = PLACE.matcher(text);
    StringBuilder out = new StringBuilder();
    while (out.length() < MAX_LENGTH && place.find()) {
      place.appendReplacement(out, Matcher.quoteReplacement(fill(place, arguments)));
    }
    return place.appendTail(out).toString();
  }

  private static String fill(Matcher place, List<String> arguments) {
    int index = Integer.parseInt(place.group(1)) - 1;
    if (index >= arguments.size()) {
      return place.group();
    }
    String argument = arguments.get(index);
    return place.group(2) == null ? argument : place.group(argument.strip().equals("1") ? 2 : 3);
  }
}
