package dev.undercroft.cli.parts;

import dev.undercroft.cli.system.Ports;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the gateway listens, and the address by which others know it. */
public record Address(String host, int port, String publicUrl) {
  private static final Set<String> EVERYWHERE = Set.of("0.0.0.0", "::");
  private static final int LAST_PORT = 65_535;

  public static Address of(String host, int port, @Nullable String publicUrl) {
    if (port < 1 || port > LAST_PORT) {
      throw new BadInput("--port must be from 1 to " + LAST_PORT + ", not " + port);
    }
    if (!host.matches("[\\w.:-]+")) {
      throw new BadInput("--host must be a name or an IP address, not '" + host + "'");
    }
    String name = EVERYWHERE.contains(host) || host.equals(Ports.LOOPBACK) ? "localhost" : host;
    return new Address(host, port, origin(publicUrl == null ? url(name, port) : publicUrl));
  }

  public String localUrl() {
    return url(EVERYWHERE.contains(host) ? Ports.LOOPBACK : host, port);
  }

  public void requireFree() {
    try {
      Ports.tryToListen(host, port);
    } catch (IOException e) {
      throw new BadInput(
          String.valueOf(e.getMessage()).contains("in use")
              ? "port " + port + " is already in use: choose another with --port"
              : "cannot listen on " + host + " port " + port + ": " + e.getMessage());
    }
  }

  private static String url(String host, int port) {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  /** In the form that browsers and Keycloak give it, since a token's issuer is compared as text. */
  private static String origin(String url) {
    String origin = url.strip().replaceFirst("/+$", "").toLowerCase(Locale.ROOT);
    try {
      URI uri = new URI(origin);
      if (origin.matches("https?://[^/?#@]+") && uri.getHost() != null) {
        return origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", "");
      }
    } catch (URISyntaxException malformed) {
      // Reported below, like any other address that will not do.
    }
    throw new BadInput(
        "--public-url must look like https://arena.example.org, with no path, not '" + url + "'");
  }
}
