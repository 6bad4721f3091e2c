package dev.undercroft.cli.harness;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Map;

/**
 * One more copy of an application, with settings of its own, on a running arena's database and
 * Kafka. No gateway routes to it and no supervisor restarts it.
 */
public final class ExtraCopy implements AutoCloseable {
  private final App app;
  private final Path log;
  private final Process process;
  private final Thread onExit = new Thread(this::kill);

  /** Returns once it is ready. */
  public ExtraCopy(RunningStack stack, String kind, Map<String, String> settings) {
    int port = Ports.free();
    app = new App(stack.topology(), kind, port, port);
    log = stack.home().log(app.name());
    ProcessBuilder command = app.command().redirectErrorStream(true);
    command.environment().putAll(settings);
    try {
      process = command.redirectOutput(Redirect.appendTo(log.toFile())).start();
    } catch (IOException e) {
      throw new Failure("cannot start " + app.name(), e);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    Waiting.until(RunningStack.PATIENCE, () -> !process.isAlive() || app.isReady());
    if (!app.isReady()) {
      close();
      throw new Failure(app.name() + " did not start: see " + log);
    }
  }

  public String url() {
    return app.url();
  }

  /** Requests with the gateway's secret. */
  public Http direct() {
    return app.direct();
  }

  public Path log() {
    return log;
  }

  @Override
  public void close() {
    kill();
    Programs.forget(onExit);
  }

  private void kill() {
    process.destroyForcibly().onExit().join();
  }
}
