package dev.inlay.kit.service;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Stops the start for a number that has the right type, but that no setting can have. */
@Singleton
final class SettingsCheck {
  private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]+[A-Za-z]{0,2}");
  private static final Pattern ZERO = Pattern.compile("0+[A-Za-z]{0,2}");
  private static final Pattern MUST_BE_POSITIVE =
      Pattern.compile("inlay\\.(limits\\..*|max.requests|.*(timeout|reconcile.every))");

  SettingsCheck() {}

  void check(@Observes StartupEvent event, Config config) {
    for (String name : config.getPropertyNames()) {
      if (name.startsWith("inlay.")) {
        check(name, requireNonNullElse(config.getConfigValue(name).getValue(), "").strip());
      }
    }
  }

  static void check(String name, String value) {
    boolean positive = MUST_BE_POSITIVE.matcher(name).matches();
    if (NEGATIVE.matcher(value).matches() || (positive && ZERO.matcher(value).matches())) {
      throw new IllegalArgumentException(
          name + " is " + value + ", expected " + (positive ? "more than 0" : "0 or more"));
    }
  }
}
