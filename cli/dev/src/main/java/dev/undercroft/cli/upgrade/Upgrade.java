package dev.undercroft.cli.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.checks.JunitReports;
import dev.undercroft.cli.checks.Tool;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.upgrade.Snapshot.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps of one test of an upgrade.
 *
 * @param released the release, built
 * @param work an empty folder for the backup, the replays and the released client
 */
record Upgrade(Tally tally, Release release, Installation released, Path work) {
  private static final String[] WITHOUT_PAGES = {"--without", "web"};

  /** Those whose public classes a bot or a tool may use. */
  private static final List<String> LIBRARIES =
      List.of("engine", "content", "procgen", "views", "bots", "replay", "ranking", "events");

  private static final Map<String, String> SETTINGS =
      Map.of(
          "UNDERCROFT_SEED_SUPPLY", "upgrade",
          "UNDERCROFT_GAMES_TIMEOUT", "1d",
          "UNDERCROFT_GAMES_LOG_RETENTION", "1s",
          "UNDERCROFT_PAR_PERCENT", "100");

  /** Both homes are empty. The first is upgraded in place, and the second gets its backup. */
  void on(Home first, Home second) throws IOException {
    tally.section("filling an arena with the release");
    first.create();
    Folders.copy(released.resolve("system-tests/packs"), first.resolve("packs"));
    Launcher old = releasedCommand(first);
    RunningStack arena = old.up(WITHOUT_PAGES);
    Contents contents = new Filling(old, arena).fill();
    Path replays = work.resolve("replays");
    for (String id : contents.ended()) {
      new Games(arena.http()).saveReplay(id, replays);
    }
    Map<Subject, JsonNode> before = new EnumMap<>(Subject.class);
    for (Subject subject : Subject.values()) {
      before.put(subject, new Snapshot(arena, contents).of(subject));
    }
    String backup = work.resolve("backup.zip").toString();
    old.run("backup", backup).succeeded();
    old.run("down").succeeded();

    tally.section("the same home, with today's code");
    RunningStack upgraded = openAndCheck(first, contents, before);
    tally.section("the release's files and clients, with today's code");
    tally.check(
        "replays that the release wrote are verified",
        () -> UpgradedArena.verify(todaysCommand(first), replays));
    tally.check(
        "the libraries keep their public classes and methods",
        () ->
            Tally.requireNone(
                LibraryChanges.between(jars(released), jars(Installation.current()))));
    tally.check("the released Python client's tests pass", () -> testPythonClient(upgraded));
    todaysCommand(first).run("down").succeeded();

    tally.section("the release's backup, restored by today's code");
    todaysCommand(second).run("restore", backup).succeeded();
    openAndCheck(second, contents, before);
  }

  private RunningStack openAndCheck(Home home, Contents contents, Map<Subject, JsonNode> before) {
    RunningStack arena = todaysCommand(home).up(WITHOUT_PAGES);
    UpgradedArena checks = new UpgradedArena(arena, contents, tally);
    checks.checkSameAs(before);
    checks.checkPlay();
    checks.checkOrganiser();
    checks.checkReplays(todaysCommand(home), releasedCommand(home));
    return arena;
  }

  /** The tests run the launcher beside them for headless play, so today's takes its place. */
  private void testPythonClient(RunningStack arena) throws IOException {
    Installation source = new Installation(Files.createDirectory(work.resolve("release")));
    release.extractTo(source.root());
    Files.delete(source.launcher());
    Files.createSymbolicLink(source.launcher(), Installation.current().launcher());
    Path report = work.resolve("python.xml");
    String check = "clients/python/check";
    String python =
        Programs.run(
            "the Python environment",
            new ProcessBuilder(Installation.current().resolve(check).toString(), "python")
                .redirectError(ProcessBuilder.Redirect.INHERIT),
            "");
    String key =
        arena.createKey(Map.of("name", "pytest", "gamesPerDay", 10_000, "concurrent", 100));
    ProcessBuilder pytest =
        new ProcessBuilder(source.resolve(check).toString(), "tests", "--junitxml=" + report);
    pytest.environment().put("UNDERCROFT_PYTHON", python.strip());
    pytest.environment().put("UNDERCROFT_URL", arena.localUrl());
    pytest.environment().put("UNDERCROFT_API_KEY", key);
    pytest.environment().put(Home.VARIABLE, arena.home().folder().toString());
    pytest.environment().put("UNDERCROFT_NO_BUILD", "1");
    Tool.CURL.addToPath(pytest);
    Tool.JQ.addToPath(pytest);
    try {
      Programs.run("pytest", pytest);
    } finally {
      tally.add(JunitReports.in(List.of(report)));
      Folders.delete(source.root());
    }
  }

  private Launcher releasedCommand(Home home) {
    Map<String, String> settings = new HashMap<>(SETTINGS);
    settings.put("UNDERCROFT_NO_BUILD", "1");
    return new Launcher(released, home, settings);
  }

  private static Launcher todaysCommand(Home home) {
    return new Launcher(home, SETTINGS);
  }

  /** Starting an arena from a checkout has built these. */
  private static List<Path> jars(Installation checkout) {
    List<Path> jars = new ArrayList<>();
    for (String library : LIBRARIES) {
      Path folder = checkout.resolve("libs/" + library + "/target");
      List<Path> found =
          Folders.list(folder).stream()
              .filter(file -> file.getFileName().toString().matches(".*-[\\d.]+\\.jar"))
              .toList();
      if (found.size() != 1) {
        throw new Failure("expected one library jar in " + folder + ", but found " + found);
      }
      jars.addAll(found);
    }
    return jars;
  }
}
