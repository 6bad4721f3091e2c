package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.home.StackState.Child;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.parts.Keycloak;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Stops a home's processes, callers before what they call, so that each can drain. */
public final class Stopping {
  private static final Duration TO_DRAIN = Duration.ofSeconds(15);
  private static final Duration TO_DIE = Duration.ofSeconds(10);
  private static final List<List<String>> ORDER =
      List.of(
          List.of(App.GATEWAY, Keycloak.NAME), App.SERVICES, List.of(Kafka.NAME, Postgres.NAME));

  private Stopping() {}

  /** Stops what a killed supervisor left running, and says whether there was anything. */
  public static boolean leftovers(Home home) throws IOException {
    Map<String, Child> children = StackState.read(home).map(StackState::children).orElse(Map.of());
    boolean any = children.values().stream().anyMatch(child -> home.runs(child.pid()));
    stop(home, children);
    Files.deleteIfExists(StackState.file(home));
    return any;
  }

  public static void stop(Home home, Map<String, Child> children) {
    for (List<String> kinds : ORDER) {
      List<Long> pids = new ArrayList<>();
      children.forEach(
          (name, child) -> {
            if (kinds.contains(Topology.kindOf(name)) && home.runs(child.pid())) {
              signalFor(name).send(child.pid());
              Signal.CONT.send(child.pid());
              pids.add(child.pid());
            }
          });
      if (!Waiting.until(TO_DRAIN, () -> pids.stream().noneMatch(home::runs))) {
        pids.stream().filter(home::runs).forEach(Stopping::killWithChildren);
        Waiting.until(TO_DIE, () -> pids.stream().noneMatch(home::runs));
      }
    }
  }

  /** What asks a part to stop. On TERM, PostgreSQL would wait for every client to leave. */
  public static Signal signalFor(String part) {
    return part.equals(Postgres.NAME) ? Signal.INT : Signal.TERM;
  }

  private static void killWithChildren(long pid) {
    ProcessHandle.of(pid)
        .ifPresent(
            process -> {
              List<ProcessHandle> children = process.descendants().toList();
              process.destroyForcibly();
              children.forEach(ProcessHandle::destroyForcibly);
            });
  }
}
