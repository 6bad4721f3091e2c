package dev.undercroft.gateway;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.security.Security;

/** Starts the gateway. */
@QuarkusMain
public final class Gateway {
  private Gateway() {}

  public static void main(String[] arguments) {
    // Quarkus would answer a malformed address with an empty 400. The gateway reads addresses
    // itself, so that every error is JSON.
    System.setProperty("vertx.disableURIValidation", "true");
    // Copies of a service come and go, and the JDK would remember their addresses for 30 seconds.
    Security.setProperty("networkaddress.cache.ttl", "2");
    Security.setProperty("networkaddress.cache.negative.ttl", "2");
    Quarkus.run(arguments);
  }
}
