package dev.undercroft.cli.harness;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Ports;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the {@code undercroft} command on a home, as a user would, for tests and benchmarks. */
public record Launcher(Installation installation, Home home, Map<String, String> settings) {
  private static final Duration ENOUGH_FOR_A_FIRST_BUILD = Duration.ofMinutes(15);

  public Launcher(Home home, Map<String, String> settings) {
    this(Installation.current(), home, settings);
  }

  public ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(installation.launcher().toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(settings);
    builder.environment().put(Home.VARIABLE, home.folder().toString());
    return builder;
  }

  public Finished run(String... arguments) {
    return Finished.run(command(arguments), ENOUGH_FOR_A_FIRST_BUILD);
  }

  /** Starts the arena on a free port, and returns when all of its parts are up. */
  public RunningStack up(String... flags) {
    List<String> up = new ArrayList<>(List.of("up", "--detach", "--port", "" + Ports.free()));
    up.addAll(List.of(flags));
    run(up.toArray(String[]::new)).succeeded();
    RunningStack stack = new RunningStack(home);
    stack.awaitAll();
    return stack;
  }
}
