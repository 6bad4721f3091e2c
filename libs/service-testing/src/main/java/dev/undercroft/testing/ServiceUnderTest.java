package dev.undercroft.testing;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.backup.LoneDatabase;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.service.identity.GatewayHeaders;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.awaitility.Awaitility;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * Starts PostgreSQL for the module's application and gives it the settings that {@code up} would.
 * Name it in {@code @QuarkusTestResource}. All of a module's tests then share one application and
 * one database, so each test makes its own games and agents.
 */
public final class ServiceUnderTest implements QuarkusTestResourceLifecycleManager {
  /** An application's folder and its database role have the same name. */
  private static final String ROLE = Path.of("").toAbsolutePath().getFileName().toString();

  private record Running(Home home, LoneDatabase server) {}

  private static @Nullable Running running;

  /** Requests to the application, as the gateway sends them. */
  public static Http http() {
    String port = ConfigProvider.getConfig().getValue("quarkus.http.test-port", String.class);
    return Http.at("http://" + LOOPBACK + ":" + port)
        .header(GatewayHeaders.SECRET, database().secrets().obtain(Secrets.GATEWAY));
  }

  /** Runs one statement in the application's schema. Parameters are {@code ?}. */
  public static List<Map<String, Object>> query(String statement, Object... parameters) {
    return database().query(ROLE, statement, parameters);
  }

  @Override
  public Map<String, String> start() {
    startPostgres();
    Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
    Awaitility.setDefaultPollInterval(Duration.ofMillis(20));
    Secrets secrets = database().secrets();
    Map<String, String> settings = new HashMap<>();
    settings.put("undercroft.db.host", LOOPBACK);
    settings.put("undercroft.db.port", Integer.toString(database().port()));
    settings.put("undercroft.db.name", Database.NAME);
    settings.put("undercroft.db.user", ROLE);
    settings.put("undercroft.db.password", secrets.obtain(Secrets.databasePassword(ROLE)));
    settings.put("undercroft.gateway-secret", secrets.obtain(Secrets.GATEWAY));
    // Required, though nothing listens there.
    settings.put("undercroft.kafka", LOOPBACK + ":" + Ports.free());
    for (String channel : Subscriptions.ofThisModule().keySet()) {
      settings.put("mp.messaging.incoming." + channel + ".connector", InMemoryConnector.CONNECTOR);
    }
    settings.put("mp.messaging.outgoing.events.connector", InMemoryConnector.CONNECTOR);
    return settings;
  }

  @Override
  public void stop() {
    if (running != null) {
      running.server().close();
      try {
        Folders.delete(running.home().folder());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void startPostgres() {
    // DriverManager does not look for drivers in Quarkus's class loader.
    org.postgresql.Driver.isRegistered();
    try {
      var home = new Home(Files.createTempDirectory("undercroft-" + ROLE + "-test-"));
      home.create();
      running = new Running(home, new LoneDatabase(home));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database().provide();
  }

  private static Database database() {
    return Objects.requireNonNull(running, "the test needs @QuarkusTestResource")
        .server()
        .database();
  }
}
