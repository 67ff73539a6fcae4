package dev.inlay.contracts.manifest;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A fact about a request that an answer can depend on. */
public enum Vary {
  LANGUAGE,
  GROUPS,
  USER,
  DEVICE,
  PAGE;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
