package dev.undercroft.gateway;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts the gateway. */
@QuarkusMain
public final class Gateway {
  private Gateway() {}

  public static void main(String[] arguments) {
    // Quarkus would answer a malformed address with an empty 400. The gateway reads addresses
    // itself, so that every error is JSON.
    System.setProperty("vertx.disableURIValidation", "true");
    Quarkus.run(arguments);
  }
}
