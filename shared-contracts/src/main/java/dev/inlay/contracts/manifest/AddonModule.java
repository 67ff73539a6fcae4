package dev.inlay.contracts.manifest;

import java.util.Map;

/** A page that an addon serves, in one zone, as a set of screens. */
public record AddonModule(String zone, Map<String, Screen> screens) {
  public static final String DEFAULT_ZONE = "site";
  public static final String DEFAULT_SCREEN = "browse";
}
