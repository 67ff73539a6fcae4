package dev.inlay.contracts.manifest;

import java.util.regex.Pattern;

/** The shapes of names that appear in addresses, tags and page-links. */
public final class Names {
  /** An app, an addon, a zone, a theme or a layout. */
  public static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

  public static final String SLUG_EXPECTED =
      "up to 64 lower-case letters, digits, - and _, starting with a letter or digit";

  /** A module, a screen, a block or a parameter. */
  public static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

  public static final String IDENTIFIER_EXPECTED =
      "up to 64 letters, digits, - and _, starting with a letter or digit";

  /** The template that a view names, which may lie in folders. */
  public static final Pattern TEMPLATE =
      Pattern.compile("[\\w-][\\w.-]{0,99}(?:/[\\w-][\\w.-]{0,99}){0,7}");

  public static final Pattern LANGUAGE = Pattern.compile("[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,4}");

  public static final String LANGUAGE_EXPECTED = "a language tag such as en or pt-BR";

  private Names() {}
}
