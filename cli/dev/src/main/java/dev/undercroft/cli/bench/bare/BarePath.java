package dev.undercroft.cli.bench.bare;

import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Jvm;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.LinkedHashMap;
import java.util.Map;

/** The two bare processes, on the arena's own PostgreSQL and with its version of Vert.x. */
public final class BarePath implements AutoCloseable {
  private final RunningStack stack;
  private final int port = Ports.free();
  private final Map<String, Process> hops = new LinkedHashMap<>();
  private final Thread onExit = new Thread(this::stop);

  public BarePath(RunningStack stack, int answerBytes) throws IOException {
    this.stack = stack;
    Runtime.getRuntime().addShutdownHook(onExit);
    sql("drop schema if exists bare cascade");
    sql("create schema bare");
    sql(
        "create table bare.turn (game text, sequence int8, body bytea, primary key (game, sequence))");
    int store = Ports.free();
    start("store", store, answerBytes);
    start("proxy", port, store);
    if (!Waiting.until(RunningStack.PATIENCE, () -> hasDied() || Http.at(url()).answers("/"))
        || hasDied()) {
      close();
      throw new Failure("the bare path did not start: see " + stack.home().log("bare"));
    }
  }

  public String url() {
    return "http://" + Ports.LOOPBACK + ":" + port;
  }

  public Map<String, Footprint> footprints() {
    Map<String, Footprint> all = new LinkedHashMap<>();
    hops.forEach((name, hop) -> all.put(name, Footprint.of(hop.pid())));
    all.put(Postgres.NAME, Footprint.of(stack.pid(Postgres.NAME)));
    return all;
  }

  @Override
  public void close() {
    stop();
    Programs.forget(onExit);
    sql("drop schema bare cascade");
  }

  private void start(String role, int listenOn, int parameter) throws IOException {
    var java =
        new ProcessBuilder(
            Programs.java(),
            "-XX:+UseSerialGC",
            "-Xmx256m",
            "-cp",
            System.getProperty("java.class.path"),
            BareServer.class.getName(),
            role,
            "" + listenOn,
            "" + parameter);
    java.command().addAll(1, Jvm.FOR_TURNS);
    java.environment()
        .putAll(
            Map.of(
                "PGHOST", Ports.LOOPBACK,
                "PGPORT", "" + stack.database().port(),
                "PGDATABASE", Database.NAME,
                "PGUSER", Database.SUPERUSER,
                "PGPASSWORD",
                    stack.home().secrets().get(Secrets.databasePassword(Database.SUPERUSER))));
    hops.put(
        role,
        java.redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(stack.home().log("bare").toFile()))
            .start());
  }

  private boolean hasDied() {
    return !hops.values().stream().allMatch(Process::isAlive);
  }

  private void stop() {
    hops.values().forEach(hop -> hop.destroyForcibly().onExit().join());
  }

  private void sql(String statement) {
    stack.database().query(Database.SUPERUSER, statement);
  }
}
