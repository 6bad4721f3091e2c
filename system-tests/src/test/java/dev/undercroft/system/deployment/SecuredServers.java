package dev.undercroft.system.deployment;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.undercroft.cli.backup.LoneDatabase;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Address;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** A PostgreSQL that requires TLS, and a Kafka that requires TLS and a login. */
final class SecuredServers implements AutoCloseable {
  private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule";

  private final Home home;
  private final Path authority;
  private final LoneDatabase postgres;
  private final Topology topology;
  private final String password = UUID.randomUUID().toString();
  private final List<Process> processes = new ArrayList<>();

  SecuredServers(Path folder) throws IOException, GeneralSecurityException {
    home = new Home(folder.resolve("home"));
    home.create();
    LocalhostCertificate identity = LocalhostCertificate.make(folder);
    authority = Files.writeString(folder.resolve("ca.pem"), identity.certificate());
    postgres = startPostgres(identity);
    topology =
        new Topology(
            home,
            Address.of(Ports.LOOPBACK, Ports.free(), "http://arena.test"),
            1,
            part -> part.equals(Postgres.NAME) ? database().port() : Ports.free());
    startKafka(identity);
  }

  Database database() {
    return postgres.database();
  }

  int kafkaPort() {
    return topology.kafka().port();
  }

  Map<String, Object> kafkaClient() {
    return Map.of(
        "bootstrap.servers",
        "localhost:" + kafkaPort(),
        "security.protocol",
        "SASL_SSL",
        "sasl.mechanism",
        "PLAIN",
        "sasl.jaas.config",
        LOGIN + " required username=\"arena\" password=\"" + password + "\";",
        "ssl.truststore.type",
        "PEM",
        "ssl.truststore.location",
        authority.toString());
  }

  /** Starts mapgen with the settings of docs/operations.md, and these. It does not wait. */
  App startMapgen(Map<String, String> more) throws IOException {
    Map<String, String> settings = new HashMap<>();
    settings.put("UNDERCROFT_DB_HOST", "localhost");
    settings.put("UNDERCROFT_DB_SSL_MODE", "verify-full");
    settings.put("UNDERCROFT_DB_CA", authority.toString());
    kafkaClient()
        .forEach(
            (name, value) ->
                settings.put(
                    name.equals("bootstrap.servers")
                        ? "UNDERCROFT_KAFKA"
                        : "KAFKA_" + name.replace('.', '_').toUpperCase(Locale.ROOT),
                    value.toString()));
    settings.putAll(more);
    int port = Ports.free();
    App app = new App(topology, "mapgen", port, port);
    ProcessBuilder command = app.command();
    command.environment().putAll(settings);
    launch(app.name(), command);
    return app;
  }

  String logOf(App app) throws IOException {
    return Files.readString(home.log(app.name()));
  }

  @Override
  public void close() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    postgres.close();
  }

  /** Only the superuser, who makes the roles, may connect without TLS. */
  private LoneDatabase startPostgres(LocalhostCertificate identity) throws IOException {
    new Postgres(home, 0, 1).install();
    Path data = Postgres.data(home);
    Folders.writePrivate(data.resolve("server.crt"), identity.certificate());
    Folders.writePrivate(data.resolve("server.key"), identity.key());
    Files.writeString(data.resolve("postgresql.conf"), "ssl = on\n", APPEND);
    Files.writeString(
        data.resolve("pg_hba.conf"),
        "host all postgres all scram-sha-256\nhostssl all all all scram-sha-256\n");
    var server = new LoneDatabase(home);
    server.database().provide();
    return server;
  }

  private void startKafka(LocalhostCertificate identity) throws IOException {
    topology.kafka().install();
    ProcessBuilder broker = topology.kafka().command();
    Path file = home.resolve("kafka/server.properties");
    Folders.writePrivate(home.resolve("kafka/server.pem"), identity.key() + identity.certificate());
    Files.writeString(
        file,
        Files.readString(file).replace("PLAINTEXT://" + Ports.LOOPBACK, "SASL_SSL://localhost")
            + """
            listener.security.protocol.map=SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
            inter.broker.listener.name=SASL_SSL
            sasl.enabled.mechanisms=PLAIN
            sasl.mechanism.inter.broker.protocol=PLAIN
            listener.name.sasl_ssl.plain.sasl.jaas.config=%1$s required \
            username="arena" password="%2$s" user_arena="%2$s";
            ssl.keystore.type=PEM
            ssl.keystore.location=server.pem
            ssl.truststore.type=PEM
            ssl.truststore.location=../../ca.pem
            """
                .formatted(LOGIN, password));
    launch("kafka", broker);
  }

  private void launch(String name, ProcessBuilder program) throws IOException {
    processes.add(
        program.redirectErrorStream(true).redirectOutput(home.log(name).toFile()).start());
  }
}
