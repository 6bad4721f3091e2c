package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.home.StackState.Phase;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Builds;
import dev.undercroft.cli.parts.Keycloak;
import dev.undercroft.cli.parts.Part;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.stack.TaskGraph.Task;
import dev.undercroft.cli.stack.TaskGraph.Work;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Installation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The order in which an arena is built and started. */
final class Startup {
  static final String WEB = "web";

  private final Topology topology;
  private final Set<String> leftOut;
  private final Supervisor supervisor;
  private final SupervisorLog progress;
  private final TaskGraph tasks = new TaskGraph();

  Startup(Topology topology, Set<String> leftOut, Supervisor supervisor, SupervisorLog progress) {
    this.topology = topology;
    this.leftOut = leftOut;
    this.supervisor = supervisor;
    this.progress = progress;
  }

  /**
   * Returns when every part is ready, or when all but Keycloak are and Keycloak has failed. Before
   * that, {@code playable} runs once bots can play.
   */
  void run(Runnable playable) {
    Secrets secrets = topology.home().secrets();
    boolean hasKey = secrets.find(Secrets.keyOf(Secrets.OPERATOR)).isPresent();
    if (!hasKey) {
      progress.say("setting up " + topology.home().folder() + "; the first start takes longer");
    }
    Task database = tasks.now(this::startDatabase);
    SignInStartup signIn =
        new SignInStartup(
            topology.home(), topology.keycloak(), runs(App.GATEWAY), supervisor, progress);
    Task keycloakInstalled = unlessLeftOut(Keycloak.NAME, List.of(), signIn::installEarly);
    List<Task> forPlay = new ArrayList<>(startApps(database));
    forPlay.add(start(topology.kafka(), List.of(tasks.now(topology.kafka()::install))));

    // Bots need Keycloak only to get a first key. With one, it waits, and leaves them the cores.
    List<Task> beforeKeycloak = new ArrayList<>(List.of(database, keycloakInstalled));
    beforeKeycloak.addAll(hasKey ? forPlay : List.of());
    Task keycloak = unlessLeftOut(Keycloak.NAME, beforeKeycloak, signIn::start);

    tasks.await(forPlay);
    if (runs(Keycloak.NAME)) {
      signIn.provideKey(() -> tasks.await(List.of(keycloak)));
    }
    if (runs(App.SESSIONS) && runs("mapgen") && runs(topology.kafka().name())) {
      awaitDungeons();
    }
    supervisor.enter(Phase.PLAYABLE);
    playable.run();
    tasks.await(List.of(keycloak));
    supervisor.enter(Phase.COMPLETE);
    unlessLeftOut(Keycloak.NAME, List.of(), signIn::retryWhatFailed);
  }

  private void startDatabase() throws IOException {
    topology.postgres().install();
    supervisor.start(topology.postgres());
    topology.postgres().database().provide();
  }

  private List<Task> startApps(Task database) {
    Builds builds = new Builds(Installation.current(), progress::say);
    List<String> kinds = App.KINDS.stream().filter(this::runs).toList();
    Task built = tasks.now(() -> builds.apps(kinds));
    Task pages = unlessLeftOut(WEB, List.of(), builds::web);
    List<Task> apps = new ArrayList<>(List.of(database, pages));
    for (String kind : kinds) {
      List<Task> needed =
          kind.equals(App.GATEWAY) ? List.of(database, built, pages) : List.of(database, built);
      topology.copiesOf(kind).forEach(copy -> apps.add(start(copy, needed)));
    }
    return apps;
  }

  /** A new game starts at once only when sessions has dungeons in stock. */
  private void awaitDungeons() {
    App sessions = topology.copiesOf(App.SESSIONS).get(0);
    App mapgen = topology.copiesOf("mapgen").get(0);
    if (!supervisor.awaitWorkOf(mapgen, "the first dungeon", () -> hasStock(sessions))) {
      throw new Failure("sessions got no dungeon from mapgen: see `undercroft logs`");
    }
  }

  private static boolean hasStock(App sessions) {
    try {
      return sessions.direct().get("/internal/stats").json().path("stock").asInt(1) > 0;
    } catch (Failure noAnswer) {
      return false;
    }
  }

  private Task start(Part part, List<Task> earlier) {
    return unlessLeftOut(Topology.kindOf(part.name()), earlier, () -> supervisor.start(part));
  }

  private Task unlessLeftOut(String kind, List<Task> earlier, Work work) {
    return runs(kind) ? tasks.after(earlier, work) : tasks.now(() -> {});
  }

  private boolean runs(String kind) {
    return !leftOut.contains(kind);
  }
}
