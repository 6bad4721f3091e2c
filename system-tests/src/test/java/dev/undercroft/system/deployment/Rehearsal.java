package dev.undercroft.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.checks.Tool;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.Address;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Part;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A deployment's eight parts as plain processes, each with the settings of its container and no
 * others. Only addresses and folders are moved to this machine, and only those that the deployment
 * really has: a misspelt one stays, and fails.
 */
final class Rehearsal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Rendered files;
  private final String publicUrl;
  private final Home home;
  private final Topology layout;
  private final Map<String, Integer> ports = new HashMap<>();
  private final int controllerPort = Ports.free();
  private final Map<String, Process> processes = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> chosen = new HashMap<>();

  Rehearsal(Rendered files, String publicUrl) {
    this.files = files;
    this.publicUrl = publicUrl;
    this.home = new Home(files.folder().resolve("home"));
    home.create();
    this.layout = new Topology(home, Address.of(Ports.LOOPBACK, Ports.free(), publicUrl), 1);
    layout.parts().forEach(part -> ports.put(part.name(), part.port()));
  }

  /** Gives a part one more setting before the start, as its operator would. */
  void set(String part, String name, String value) {
    chosen.computeIfAbsent(part, unused -> new HashMap<>()).put(name, value);
  }

  String url(String part) {
    return "http://" + Ports.LOOPBACK + ":" + ports.get(part);
  }

  /** Returns when each part passes the health check that its container has. */
  void start() throws IOException {
    startKafka();
    startPostgres();
    // The launcher looks at Keycloak's schema before it gives the command.
    home.secrets()
        .put(Secrets.databasePassword("keycloak"), settings("keycloak").get("KC_DB_PASSWORD"));
    layout.keycloak().install();
    launch("keycloak", withOnly(settings("keycloak"), layout.keycloak().command()));
    for (String app : App.KINDS) {
      Path jar = App.program(Installation.current(), app).resolve("quarkus-run.jar");
      // The heap's size would follow a container's memory. The other options speed up the start.
      launch(
          app,
          withOnly(
              settings(app),
              new ProcessBuilder(
                  Programs.java(),
                  "-Xmx256m",
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-XX:+UnlockDiagnosticVMOptions",
                  "-XX:-BytecodeVerificationRemote",
                  "-jar",
                  jar.toString())));
    }
    for (String part : Stream.concat(App.KINDS.stream(), Stream.of("keycloak")).toList()) {
      String path = files.compose().at("/services/" + part + "/healthcheck/test/3").asText();
      await(part, () -> probe(part, path));
    }
  }

  boolean probe(String part, String path) {
    try {
      return new ProcessBuilder(
                  files.folder().resolve("deploy/images/probe").toString(),
                  ports.get(part).toString(),
                  path)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    processes.forEach(
        (part, process) -> {
          if (!part.equals("postgres")) {
            process.destroyForcibly().onExit().join();
          }
        });
    // With its clients gone, PostgreSQL stops at once, and takes its children with it.
    processes
        .values()
        .forEach(
            process -> {
              process.destroy();
              process.onExit().join();
            });
  }

  /** The official image turns KAFKA_A_B into the property a.b. */
  private void startKafka() throws IOException {
    layout.kafka().install();
    ProcessBuilder broker = layout.kafka().command();
    Files.write(
        home.resolve("kafka/server.properties"),
        settings("kafka").entrySet().stream()
            .filter(setting -> setting.getKey().matches("KAFKA_(?!HEAP_OPTS).*"))
            .map(
                setting ->
                    setting
                            .getKey()
                            .substring("KAFKA_".length())
                            .toLowerCase(Locale.ROOT)
                            .replace('_', '.')
                        + "="
                        + setting.getValue())
            .toList());
    launch("kafka", broker);
  }

  /** The official image makes POSTGRES_DB, and runs roles.sql in it with psql. */
  private void startPostgres() throws IOException {
    Map<String, String> settings = settings("postgres");
    home.secrets()
        .put(Secrets.databasePassword(Database.SUPERUSER), settings.get("POSTGRES_PASSWORD"));
    layout.postgres().install();
    launch("postgres", layout.postgres().command());
    await("postgres", layout.postgres()::isReady);
    ProcessBuilder psql =
        Programs.in(
            files.folder(),
            Tool.PSQL.program().toString(),
            "-X",
            "-v",
            "ON_ERROR_STOP=1",
            "-h",
            Ports.LOOPBACK,
            "-p",
            ports.get("postgres").toString(),
            "-U",
            Database.SUPERUSER,
            "-c",
            "create database " + settings.get("POSTGRES_DB"),
            "-c",
            "\\connect " + settings.get("POSTGRES_DB"),
            "-f",
            "deploy/settings/roles.sql");
    psql.environment().putAll(settings);
    psql.environment().put("PGPASSWORD", settings.get("POSTGRES_PASSWORD"));
    Programs.run("roles.sql", psql);
  }

  private Map<String, String> settings(String part) throws IOException {
    Map<String, String> settings = files.composeSettings(part);
    settings.replaceAll((name, value) -> here(part, name, value));
    settings.putAll(chosen.getOrDefault(part, Map.of()));
    return settings;
  }

  private String here(String part, String name, String value) {
    String listener = name.equals("UNDERCROFT_DB_PORT") ? "postgres" : part;
    if (name.endsWith("_PORT") && value.equals(Integer.toString(files.port(listener)))) {
      return ports.get(listener).toString();
    }
    if (name.equals("UNDERCROFT_DB_HOST") && value.equals("postgres")) {
      return Ports.LOOPBACK;
    }
    String moved =
        value
            .replace(Rendered.PUBLIC_URL, publicUrl)
            .replace("0.0.0.0:", part + ":")
            .replaceFirst("^0\\.0\\.0\\.0$", Ports.LOOPBACK)
            .replace("localhost:9093", "localhost:" + controllerPort)
            .replace("/opt/undercroft/web", App.webPages(Installation.current()).toString())
            .replace("/opt/undercroft/packs", home.resolve("packs").toString())
            .replace("/var/lib/kafka/data/log", "data");
    for (Part other : layout.parts()) {
      moved =
          moved.replace(
              other.name() + ":" + files.port(other.name()), Ports.LOOPBACK + ":" + other.port());
    }
    return moved;
  }

  private static ProcessBuilder withOnly(Map<String, String> settings, ProcessBuilder program) {
    program.environment().clear();
    program.environment().putAll(settings);
    return program;
  }

  private void launch(String part, ProcessBuilder program) throws IOException {
    processes.put(
        part, program.redirectErrorStream(true).redirectOutput(home.log(part).toFile()).start());
  }

  private void await(String part, BooleanSupplier ready) throws IOException {
    Waiting.until(PATIENCE, () -> !processes.get(part).isAlive() || ready.getAsBoolean());
    assertThat(ready.getAsBoolean())
        .as("%s is ready:%n%s", part, Programs.lastLines(Files.readString(home.log(part))))
        .isTrue();
  }
}
