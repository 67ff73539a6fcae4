package dev.inlay.launcher.cli;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.launcher.support.LaunchException;

/** Checks the name of an addon on a command line, before it goes into an address. */
final class AddonName {
  static final String DESCRIPTION = "A name that 'addon list' shows.";

  private AddonName() {}

  static String checked(String name) {
    if (!Names.SLUG.matcher(name).matches()) {
      throw new LaunchException("NAME is '" + name + "', expected " + Names.SLUG_EXPECTED + ".");
    }
    return name;
  }
}
