package dev.inlay.kit.service;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.settings.UnknownSetting;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Stops the start for a misspelt name, and for a number that no setting can have. */
@Singleton
final class SettingsCheck {
  private static final Logger LOG = Logger.getLogger(SettingsCheck.class);
  private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]+[A-Za-z]{0,2}");
  private static final Pattern ZERO = Pattern.compile("0+[A-Za-z]{0,2}");
  private static final Pattern MUST_BE_POSITIVE =
      Pattern.compile("inlay\\.(limits\\..*|max.requests|.*(timeout|reconcile.every))");

  SettingsCheck() {}

  void check(@Observes StartupEvent event, Config config) {
    List<String> names =
        StreamSupport.stream(config.getPropertyNames().spliterator(), false).toList();
    for (UnknownSetting unknown : UnknownSetting.among(names)) {
      if (unknown.misspelt()) {
        throw new IllegalArgumentException(unknown.message());
      }
      LOG.warn(unknown.message());
    }
    for (String name : names) {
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
