package dev.undercroft.system.stack;

import static dev.undercroft.system.Agent.WAIT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.checks.TestStack;
import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting and stopping. Most of these need only PostgreSQL, which starts in a second. */
class LifecycleTest {
  private static final String ALL_BUT_POSTGRES =
      "--without=kafka,keycloak,web," + String.join(",", App.KINDS);

  @Test
  @Tag("arena")
  @Tag("alone")
  void afterAPowerCutTheNextUpFindsEveryTurn() {
    Arena arena = Arena.shared();
    Agent agent = arena.agent("power-cut");
    String id = agent.start();
    JsonNode answered = agent.act(id, WAIT).expect(200).json();

    ProcessHandle supervisor =
        ProcessHandle.of(StackState.read(arena.home()).orElseThrow().supervisor()).orElseThrow();
    List<ProcessHandle> parts = supervisor.descendants().toList();
    supervisor.destroyForcibly();
    parts.forEach(ProcessHandle::destroyForcibly);
    Arena.eventually(() -> assertThat(arena.undercroft("status").status()).isEqualTo(1));

    assertThat(agent.at(TestStack.on(arena.home()).localUrl()).state(id)).isEqualTo(answered);
  }

  @ParameterizedTest(name = "UNDERCROFT_POSTGRES={0}")
  @ValueSource(strings = {"", "bundled"})
  void postgresCommitsToDiskAndDownLeavesNoProcessAndKeepsTheData(String choice) {
    try (ScratchHome scratch = new ScratchHome()) {
      RunningStack stack = launcher(scratch, choice).up(ALL_BUT_POSTGRES);
      stack
          .database()
          .query(
              "sessions",
              "create table kept as select current_setting('fsync') || current_setting('synchronous_commit') as setting, version()");
      long postgres = stack.pid("postgres");
      launcher(scratch, choice).run("down").succeeded();
      assertThat(scratch.home().runs(postgres)).isFalse();

      // Without the setting, the data's own major version decides.
      launcher(scratch, "").up(ALL_BUT_POSTGRES);
      assertThat(stack.database().query("sessions", "select setting from kept"))
          .containsExactly(Map.of("setting", "onon"));
    }
  }

  @Test
  void endingAnUpInTheForegroundLeavesNoProcess() throws IOException {
    try (ScratchHome scratch = new ScratchHome()) {
      Process up =
          launcher(scratch, "")
              .command("up", "--port", "" + Ports.free(), ALL_BUT_POSTGRES)
              .start();
      assertThat(up.inputReader(UTF_8).lines().anyMatch(line -> line.contains("Ctrl-C"))).isTrue();
      long postgres = new RunningStack(scratch.home()).pid("postgres");
      assertThat(scratch.home().runs(postgres)).isTrue();
      // TERM takes the path of Ctrl-C's INT, which a process started in the background ignores.
      Signal.TERM.send(up.pid());
      up.onExit().join();
      assertThat(scratch.home().runs(postgres)).isFalse();
    }
  }

  /** Slow only where Keycloak has yet to be fetched. */
  @Test
  @Tag("slow")
  void aKeycloakThatCannotStartIsNamedAndStopsNothingElse() {
    try (ScratchHome scratch = new ScratchHome()) {
      Launcher launcher =
          new Launcher(
              scratch.home(), Map.of("UNDERCROFT_NO_BUILD", "1", "KC_LOG_LEVEL", "no-such-level"));
      String without = "--without=kafka,web," + String.join(",", App.KINDS);
      launcher.run("up", "--detach", "--port", "" + Ports.free(), without).succeeded();

      Finished status = launcher.run("status");

      assertThat(status.status()).isEqualTo(1);
      assertThat(status.out()).containsPattern("postgres +up").containsPattern("keycloak +down");
      assertThat(launcher.run("logs", "supervisor").succeeded())
          .contains("games go on", "keycloak did not start", "no-such-level")
          .doesNotContain("stopping");
    }
  }

  @Test
  void aTakenPortIsOneLine() throws IOException {
    try (ScratchHome scratch = new ScratchHome();
        var taken = new java.net.ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Finished up =
          launcher(scratch, "").run("up", "--detach", "--port", "" + taken.getLocalPort());
      assertThat(up.status()).isEqualTo(2);
      assertThat(up.err().lines()).singleElement().asString().contains("already in use", "--port");
    }
  }

  @Test
  void aMissingJdkIsOneLineThatSaysWhatToInstall() {
    try (ScratchHome scratch = new ScratchHome()) {
      Finished up =
          new Launcher(scratch.home(), Map.of("JAVA_HOME", scratch.home().folder().toString()))
              .run("up");
      assertThat(up.status()).isEqualTo(2);
      assertThat(up.err().lines()).singleElement().asString().contains("install JDK 17");
    }
  }

  private static Launcher launcher(ScratchHome scratch, String postgres) {
    return new Launcher(
        scratch.home(), Map.of("UNDERCROFT_NO_BUILD", "1", "UNDERCROFT_POSTGRES", postgres));
  }
}
