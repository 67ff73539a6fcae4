package dev.inlay.pages.symbol;

/** Something that rendered markup can depend on. */
public enum Dimension {
  /** The app's settings, pages, files and addons. */
  SITE,
  LANGUAGE,
  /** Whether the visitor is a member, and their groups. */
  GROUPS,
  USER,
  DEVICE,
  /** The zone, the page, and the language that its address names. */
  PAGE,
  /** The variant that a block's tag asks for. */
  VARIANT
}
