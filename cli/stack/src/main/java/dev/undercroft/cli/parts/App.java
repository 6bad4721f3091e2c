package dev.undercroft.cli.parts;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One copy of the gateway or of a service. The first has its kind's name, then come NAME-2... */
public record App(Topology topology, String kind, int copy, int port) implements Part {
  public static final String GATEWAY = "gateway";
  public static final String SESSIONS = "sessions";
  public static final List<String> SERVICES =
      List.of(SESSIONS, "mapgen", "spectator", "leaderboard");
  public static final List<String> KINDS =
      List.of(GATEWAY, SESSIONS, "mapgen", "spectator", "leaderboard");
  public static final String SECRET_HEADER = "X-Undercroft-Secret";

  /** Its Maven module. */
  public static String module(String kind) {
    return kind.equals(GATEWAY) ? GATEWAY : "services/" + kind;
  }

  /** The folder of its built program. */
  public static Path program(Installation installation, String kind) {
    return installation.resolve(
        installation.isCheckout() ? module(kind) + "/target/quarkus-app" : "apps/" + kind);
  }

  public static Path webPages(Installation installation) {
    return installation.resolve(installation.isCheckout() ? "web-spectator/dist" : "web");
  }

  static String name(String kind, int copy) {
    return copy == 1 ? kind : kind + "-" + copy;
  }

  @Override
  public String name() {
    return name(kind, copy);
  }

  public String url() {
    return isPublic() ? topology.address().localUrl() : "http://" + LOOPBACK + ":" + port;
  }

  public Http direct() {
    return Http.at(url()).header(SECRET_HEADER, topology.home().secrets().obtain(Secrets.GATEWAY));
  }

  @Override
  public ProcessBuilder command() {
    Path jar = program(Installation.current(), kind).resolve("quarkus-run.jar");
    if (!Files.exists(jar)) {
      throw new BadInput(kind + " is not built: there is no " + jar);
    }
    List<String> options =
        switch (kind) {
          case GATEWAY -> Jvm.FOR_TURNS;
          // A full collection holds up every turn, so each leaves ample room until the next.
          case SESSIONS ->
              Stream.concat(
                      Jvm.FOR_TURNS.stream(), Stream.of("-XX:MinHeapFreeRatio=70", "-Xmx512m"))
                  .toList();
          default -> List.of(Jvm.QUICK_START, "-Xmx384m");
        };
    ProcessBuilder java =
        Jvm.command(topology.home(), kind, options, List.of("-jar", jar.toString()));
    settings(java.environment());
    return java;
  }

  @Override
  public boolean isReady() {
    return direct().answers("/q/health/ready");
  }

  private boolean isPublic() {
    return name().equals(GATEWAY);
  }

  private void settings(Map<String, String> settings) {
    Home home = topology.home();
    Secrets secrets = home.secrets();
    settings.put("UNDERCROFT_HOST", isPublic() ? topology.address().host() : LOOPBACK);
    settings.put("UNDERCROFT_PORT", Integer.toString(port));
    settings.put("UNDERCROFT_DB_HOST", LOOPBACK);
    settings.put("UNDERCROFT_DB_PORT", Integer.toString(topology.postgres().port()));
    settings.put("UNDERCROFT_DB_NAME", Database.NAME);
    settings.put("UNDERCROFT_DB_USER", kind);
    settings.put("UNDERCROFT_DB_PASSWORD", secrets.obtain(Secrets.databasePassword(kind)));
    settings.put("UNDERCROFT_KAFKA", LOOPBACK + ":" + topology.kafka().port());
    settings.put("UNDERCROFT_GATEWAY_SECRET", secrets.obtain(Secrets.GATEWAY));
    settings.put("UNDERCROFT_METRICS_TOKEN", secrets.obtain(Secrets.METRICS_TOKEN));
    settings.put("UNDERCROFT_PUBLIC_URL", topology.address().publicUrl());
    // The parts share the cores, and a second event loop on a busy core only adds hand-overs.
    String loops = Integer.toString(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
    settings.putIfAbsent("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", loops);
    settings.put("UNDERCROFT_PACKS", home.resolve("packs").toString());
    if (kind.equals(GATEWAY)) {
      for (String service : SERVICES) {
        settings.put(
            "UNDERCROFT_" + service.toUpperCase(Locale.ROOT) + "_URLS",
            String.join(",", topology.copiesOf(service).stream().map(App::url).toList()));
      }
      settings.put("UNDERCROFT_WEB", webPages(Installation.current()).toString());
      settings.put("UNDERCROFT_KEYCLOAK_URL", Keycloak.url(topology.keycloak().port()));
      settings.put("UNDERCROFT_KEYCLOAK_GATEWAY_SECRET", secrets.obtain(Secrets.KEYCLOAK_GATEWAY));
    }
  }
}
