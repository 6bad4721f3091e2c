package dev.undercroft.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.stack.StartWatch.Activity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The watch says one line at each look, so the lines serve as these tests' clock. */
class StartWatchTest {
  private static final int NEVER = Integer.MAX_VALUE;

  private final List<String> said = new ArrayList<>();

  @Test
  void aPartThatStartsInTimeIsNotMentioned() {
    assertThat(starts(0, look -> activity(0, 0))).isTrue();
    assertThat(said).isEmpty();
  }

  @Test
  void aSlowPartIsAwaitedWhileItComputes() {
    assertThat(starts(30, look -> activity(look * 2, 0))).isTrue();
    assertThat(said)
        .hasSize(30)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains("still waiting for keycloak to start", "keycloak is working"));
  }

  @Test
  void aSlowPartIsAwaitedWhileItLogsNowAndThen() {
    assertThat(starts(30, look -> activity(0, look / 5))).isTrue();
  }

  @Test
  void aPartThatOnlyIdlesIsGivenUpFiveLooksAfterItsLastProgress() {
    assertThat(starts(NEVER, look -> activity(look, Math.min(look, 3)))).isFalse();
    assertThat(said).hasSize(8);
    assertThat(said.get(7))
        .contains("gave up waiting", "shows no progress", "`undercroft logs keycloak`");
  }

  @Test
  void aPartThatSpinsIsGivenUpInTheEnd() {
    assertThat(starts(NEVER, look -> activity(look * 60, look))).isFalse();
    assertThat(said).hasSize(60);
  }

  @Test
  void activityIsReadFromTheProcessAndItsLog(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("part.log"), "started");

    Activity activity = Activity.of(ProcessHandle.current().pid(), log);

    assertThat(activity.cpu()).isPositive();
    assertThat(activity.logBytes()).isEqualTo(7);
  }

  private boolean starts(int readyAfterLooks, IntFunction<Activity> atLook) {
    int[] look = {0};
    return new StartWatch(Duration.ZERO, said::add)
        .until(
            () -> said.size() >= readyAfterLooks,
            "keycloak to start",
            "keycloak",
            () -> atLook.apply(look[0]++));
  }

  private static Activity activity(int cpuSeconds, int logBytes) {
    return new Activity(Duration.ofSeconds(cpuSeconds), logBytes);
  }
}
