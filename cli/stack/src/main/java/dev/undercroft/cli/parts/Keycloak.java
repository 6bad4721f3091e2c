package dev.undercroft.cli.parts;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The sign-in server. Its built program is shared between homes; realm, themes and temporary files
 * are the home's. Java is started directly, as kc.sh would, so that the supervised process is the
 * server.
 */
public final class Keycloak implements Part {
  public static final String NAME = "keycloak";
  public static final String REALM_PATH = "/realms/undercroft";

  private static final String DISTRIBUTION = "keycloak-" + Downloads.KEYCLOAK;

  private final Home home;
  private final int port;
  private final Database database;
  private final String publicUrl;
  private Path program = Path.of("");

  public Keycloak(Home home, int port, Database database, String publicUrl) {
    this.home = home;
    this.port = port;
    this.database = database;
    this.publicUrl = publicUrl;
  }

  public static String url(int port) {
    return "http://" + LOOPBACK + ":" + port + "/auth";
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public void install() throws IOException {
    program = Cache.ofUser().entry(DISTRIBUTION, this::build).resolve(DISTRIBUTION);
  }

  @Override
  public ProcessBuilder command() throws IOException {
    discardUnfinishedSetUp();
    Path folder = home.resolve(NAME);
    Folders.delete(folder);
    Folders.createPrivate(folder);
    Folders.copy(program.resolve("conf"), folder.resolve("conf"));
    Files.createSymbolicLink(folder.resolve("lib"), program.resolve("lib"));
    Files.createDirectory(folder.resolve("providers"));
    Path shipped = Installation.current().resolve("deploy/keycloak");
    Folders.copy(shipped.resolve("themes"), folder.resolve("themes"));
    Files.copy(
        shipped.resolve("realm.json"),
        Files.createDirectories(folder.resolve("data/import")).resolve("undercroft-realm.json"));
    ProcessBuilder start = java(program, folder, "start", "--optimized", "--import-realm");
    settings(start.environment());
    return start;
  }

  @Override
  public boolean isReady() {
    return Http.at(url(port)).answers(REALM_PATH);
  }

  /**
   * Keycloak cannot finish a first migration that was interrupted. Until a realm exists, nothing is
   * lost.
   */
  private void discardUnfinishedSetUp() {
    if (database
            .query(
                NAME, "select 1 from pg_tables where schemaname = ? and tablename = 'realm'", NAME)
            .isEmpty()
        || database.query(NAME, "select 1 from realm").isEmpty()) {
      database.query(Database.SUPERUSER, "drop schema if exists " + NAME + " cascade");
      database.query(Database.SUPERUSER, "create schema authorization " + NAME);
    }
  }

  private void settings(Map<String, String> settings) {
    Secrets secrets = home.secrets();
    settings.put("KC_CACHE", "local");
    settings.put("KC_HTTP_ENABLED", "true");
    settings.put("KC_HTTP_HOST", LOOPBACK);
    settings.put("KC_HTTP_PORT", Integer.toString(port));
    settings.put("KC_HOSTNAME", publicUrl + "/auth");
    settings.put("KC_HOSTNAME_BACKCHANNEL_DYNAMIC", "true");
    settings.put("KC_PROXY_HEADERS", "xforwarded");
    settings.put("KC_DB_URL", database.url());
    settings.put("KC_DB_SCHEMA", NAME);
    settings.put("KC_DB_USERNAME", NAME);
    settings.put("KC_DB_PASSWORD", secrets.obtain(Secrets.databasePassword(NAME)));
    settings.put("KC_DB_POOL_MAX_SIZE", "10");
    // Until the master realm has an administrator, Keycloak offers to make a local visitor one.
    settings.put("KC_BOOTSTRAP_ADMIN_USERNAME", "admin");
    settings.put("KC_BOOTSTRAP_ADMIN_PASSWORD", secrets.obtain(Secrets.KEYCLOAK_MASTER));
    settings.put("UNDERCROFT_PUBLIC_URL", publicUrl);
    settings.put("UNDERCROFT_ADMIN_PASSWORD", secrets.obtain(Secrets.ADMIN_PASSWORD));
    settings.put("UNDERCROFT_KEYCLOAK_CLI_SECRET", secrets.obtain(Secrets.KEYCLOAK_CLI));
    settings.put("UNDERCROFT_KEYCLOAK_GATEWAY_SECRET", secrets.obtain(Secrets.KEYCLOAK_GATEWAY));
  }

  private void build(Path entry) throws IOException {
    Path zip = Downloads.keycloak(entry);
    Archives.unzip(zip, entry);
    Files.delete(zip);
    Path unpacked = entry.resolve(DISTRIBUTION);
    ProcessBuilder build =
        java(unpacked, unpacked, "build", "--db=postgres", "--http-relative-path=/auth");
    build.environment().keySet().removeIf(name -> name.startsWith("KC_"));
    Programs.run("building Keycloak", build);
  }

  private ProcessBuilder java(Path distribution, Path keycloakHome, String... arguments) {
    List<String> options =
        new ArrayList<>(
            List.of(
                Jvm.QUICK_START,
                "-Xmx384m",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Dkc.home.dir=" + keycloakHome,
                "-Djboss.server.config.dir=" + keycloakHome.resolve("conf"),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                    + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-Dpicocli.disable.closures=true",
                "-Dquarkus-log-max-startup-records=10000",
                "--enable-native-access=ALL-UNNAMED"));
    for (String opened : List.of("util", "util.concurrent", "security", "lang")) {
      options.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                "-cp",
                distribution.resolve("lib/quarkus-run.jar").toString(),
                "io.quarkus.bootstrap.runner.QuarkusEntryPoint"));
    command.addAll(List.of(arguments));
    ProcessBuilder java = Jvm.command(home, NAME, options, command);
    // Keycloak is built on Quarkus too, and would take settings that are meant for our services.
    java.environment().keySet().removeIf(name -> name.startsWith("QUARKUS_"));
    return java;
  }
}
