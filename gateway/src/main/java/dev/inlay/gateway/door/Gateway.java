package dev.inlay.gateway.door;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts the gateway. */
@QuarkusMain
public final class Gateway {
  Gateway() {}

  public static void main(String[] arguments) {
    // Browsers send | { } ^ and a lone % as they are. Quarkus would answer those with a blank 400,
    // and only this property stops it. Targets escapes them before any service sees them.
    System.setProperty("vertx.disableURIValidation", "true");
    Quarkus.run(arguments);
  }
}
