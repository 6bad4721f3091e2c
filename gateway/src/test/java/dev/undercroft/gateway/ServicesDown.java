package dev.undercroft.gateway;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Points the gateway at a server that answers a bare 503, as a stopping service does, unless a test
 * gives it another answer.
 */
public final class ServicesDown implements QuarkusTestResourceLifecycleManager {
  private static final HttpHandler STOPPING =
      exchange -> {
        exchange.sendResponseHeaders(503, -1);
        exchange.close();
      };

  private static volatile HttpHandler handler = STOPPING;

  private HttpServer server;

  public static void answerWith(HttpHandler standIn) {
    handler = standIn;
  }

  public static void goDownAgain() {
    handler = STOPPING;
  }

  @Override
  public Map<String, String> start() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", exchange -> handler.handle(exchange));
    server.setExecutor(work -> new Thread(work).start());
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    Map<String, String> settings = new HashMap<>();
    for (String service : List.of("sessions", "mapgen", "spectator", "leaderboard")) {
      settings.put("undercroft." + service + "-urls", url);
    }
    settings.put("undercroft.keycloak-url", url);
    settings.put("undercroft.keycloak-gateway-secret", UUID.randomUUID().toString());
    settings.put("undercroft.public-url", "http://arena.test");
    settings.put("undercroft.web", "target/no-web-app");
    settings.put("undercroft.hold", "0s");
    // Each test can have an address of its own, and cannot spend the others' pool.
    settings.put("undercroft.trusted-proxies", "127.0.0.1");
    settings.put("undercroft.budgets.guests-cpu-seconds-per-minute", "0");
    return settings;
  }

  @Override
  public void stop() {
    server.stop(0);
  }
}
