package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.home.StackState.Phase;
import dev.undercroft.cli.parts.Address;
import dev.undercroft.cli.parts.Part;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "up", description = "Builds what is stale, starts the arena and keeps it running.")
public final class UpCommand implements Callable<Integer> {
  private static final int MOST_REPLICAS = 8;
  private static final Duration BETWEEN_CHORES = Duration.ofSeconds(10);

  @Option(names = "--detach", description = "Return once a game can be played.")
  private boolean detach;

  @Option(
      names = "--demo",
      description = "Keep a few reference bots playing, one of them in an exam.")
  private boolean demo;

  @Option(names = "--port", paramLabel = "N", description = "The gateway's port (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The gateway's interface (default: loopback; 0.0.0.0 opens it to others).")
  private String host = Ports.LOOPBACK;

  @Option(
      names = "--public-url",
      paramLabel = "U",
      description = "The address in links and for sign-in (default: from host and port).")
  private @Nullable String publicUrl;

  @Option(
      names = "--replicas",
      paramLabel = "N",
      description = "Copies of the gateway and of each service (default: 1).")
  private int replicas = 1;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "PART",
      description = "Parts neither to build nor to start, or 'web' for the pages.")
  private Set<String> leftOut = new HashSet<>();

  @Option(names = Detached.FLAG, hidden = true)
  private boolean background;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Home home = Home.current();
    Address address = Address.of(host, port, publicUrl);
    checkOptions();
    if (detach && !background) {
      List<String> words = spec.root().commandLine().getParseResult().originalArgs();
      PrintWriter err = spec.commandLine().getErr();
      return Detached.start(words.subList(1, words.size()), spec.commandLine().getOut(), err);
    }
    HomeLock lock = HomeLock.take(home).orElseThrow(() -> alreadyRunning(home));
    // The lock is held until this process ends, after its shutdown hook has stopped the parts.
    supervise(home, address, lock);
    return 0;
  }

  private void supervise(Home home, Address address, HomeLock lock) throws IOException {
    SupervisorLog progress = new SupervisorLog(home, spec.commandLine().getErr());
    if (Stopping.leftovers(home)) {
      progress.say("stopped the processes that an earlier run left behind");
    }
    Folders.delete(home.hold(""));
    address.requireFree();

    Topology topology = new Topology(home, address, replicas);
    List<Part> parts = new ArrayList<>(topology.parts());
    parts.removeIf(part -> leftOut.contains(Topology.kindOf(part.name())));
    Supervisor supervisor = new Supervisor(home, address, parts, progress);
    supervisor.enter(Phase.STARTING);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(supervisor, lock)));
    try {
      new Startup(topology, leftOut, supervisor, progress).run(() -> welcome(home));
    } catch (Failure e) {
      if (!supervisor.isStopping()) {
        throw e;
      }
    }
    while (!supervisor.isStopping()) {
      try {
        Logs.rotate(home);
      } catch (IOException e) {
        progress.say("cannot rotate the logs: " + e.getMessage());
      }
      Waiting.sleep(BETWEEN_CHORES);
    }
  }

  private static void stop(Supervisor supervisor, HomeLock lock) {
    try {
      supervisor.stop();
    } finally {
      Reference.reachabilityFence(lock);
    }
  }

  private void welcome(Home home) {
    home.secrets().obtain(Secrets.ADMIN_PASSWORD);
    PrintWriter out = spec.commandLine().getOut();
    out.print(Welcome.text(new RunningStack(home)));
    out.println(background ? "`undercroft down` stops it." : "Ctrl-C stops it.");
    out.flush();
    if (background) {
      try {
        Detached.letGo(home);
      } catch (IOException e) {
        throw new Failure("cannot write the supervisor's log", e);
      }
    }
    if (demo) {
      Thread bots =
          new Thread(
              () ->
                  Demo.play(URI.create(new RunningStack(home).localUrl()), new OwnKeys(home)::demo),
              "demo");
      bots.setDaemon(true);
      bots.start();
      Thread contest = new Thread(new DemoContest(new RunningStack(home)), "demo-contest");
      contest.setDaemon(true);
      contest.start();
    }
  }

  private void checkOptions() {
    if (replicas < 1 || replicas > MOST_REPLICAS) {
      throw new BadInput("--replicas must be from 1 to " + MOST_REPLICAS + ", not " + replicas);
    }
    List<String> optional = new ArrayList<>(Topology.KINDS);
    optional.remove(Postgres.NAME);
    optional.add(Startup.WEB);
    if (!optional.containsAll(leftOut)) {
      throw new BadInput("--without takes any of " + String.join(", ", optional));
    }
  }

  private static BadInput alreadyRunning(Home home) {
    String where = StackState.read(home).map(state -> " at " + state.url()).orElse("");
    return new BadInput(
        "the arena of %s is already running%s: stop it with `undercroft down`, or set another %s"
            .formatted(home.folder(), where, Home.VARIABLE));
  }
}
