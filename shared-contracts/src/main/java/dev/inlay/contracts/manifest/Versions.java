package dev.inlay.contracts.manifest;

import dev.inlay.contracts.json.Field;
import java.util.regex.Pattern;
import org.semver4j.Semver;

/** Semantic versions, and ranges of them as npm writes them. */
public final class Versions {
  private static final int MAX_LENGTH = 128;
  private static final String NUMBER = "(0|[1-9][0-9]{0,8})";
  private static final String LABEL = "(" + NUMBER + "|[0-9]*[A-Za-z-][0-9A-Za-z-]*)";
  private static final String FULL =
      "%1$s\\.%1$s\\.%1$s(-%2$s(\\.%2$s)*)?(\\+[0-9A-Za-z-]+(\\.[0-9A-Za-z-]+)*)?"
          .formatted(NUMBER, LABEL);
  private static final String PARTIAL =
      "(%s|%2$s(\\.%2$s)?(\\.[xX*])?|%2$s\\.[xX*]\\.[xX*])".formatted(FULL, NUMBER);
  private static final String NEAR = "(~ ?|\\^ ?(?!0(\\.0)?(\\.[xX*]|[ |]|$)))" + PARTIAL;
  private static final String BOUND = "((=|[<>]=?) ?)?" + PARTIAL;
  private static final String ALTERNATIVE =
      "(\\*|%1$s|%2$s - %2$s|%3$s( +%3$s)*)".formatted(NEAR, PARTIAL, BOUND);

  static final Pattern VERSION = Pattern.compile(FULL);

  // The library skips what it can't read in a range, so a typing error would quietly widen one.
  // It also differs from npm for ^0 and ^0.0, and for ^ or ~ beside another bound: those are
  // refused.
  static final Pattern RANGE = Pattern.compile("%1$s( *\\|\\| *%1$s)*".formatted(ALTERNATIVE));

  private Versions() {}

  /** Whether a checked manifest's version is in a checked manifest's range. */
  public static boolean satisfies(String version, String range) {
    return new Semver(version).satisfies(range);
  }

  public static boolean isVersion(String text) {
    return text.length() <= MAX_LENGTH && VERSION.matcher(text).matches();
  }

  /** Whether one checked version comes before another. */
  public static boolean isLower(String version, String other) {
    return new Semver(version).isLowerThan(other);
  }

  static String version(Field field) {
    String expected = "a semantic version of three numbers, such as 1.0.0 or 2.1.0-beta.1";
    return shaped(field, VERSION, expected);
  }

  static String range(Field field) {
    String expected =
        "a range of versions in quotes, such as \"^1.0.0\", \"0.x\", \">=1.2 <3\" or \"*\"";
    return shaped(field, RANGE, expected);
  }

  private static String shaped(Field field, Pattern shape, String expected) {
    if (field.node().asText().length() > MAX_LENGTH) {
      field.fault("at most " + MAX_LENGTH + " characters");
      return "";
    }
    return field.matching(shape, expected);
  }
}
