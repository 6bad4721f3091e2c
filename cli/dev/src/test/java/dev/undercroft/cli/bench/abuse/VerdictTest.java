package dev.undercroft.cli.bench.abuse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.bench.abuse.Verdict.Latency;
import dev.undercroft.cli.bench.abuse.Verdict.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final List<String> NONE = List.of();
  private static final Row HARMLESS = new Row("previews", NONE, NONE, NONE, 2_000_000, 2_000_000);

  @Test
  void aRunAtEveryLimitPasses() {
    Verdict verdict = timed(new Latency("turn", 4, 12));

    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.slowdowns()).isEmpty();
  }

  @Test
  void aRestartFails() {
    assertThat(faultsOf(new Row("screenshots", List.of("sessions"), NONE, NONE, 0, 1)))
        .containsExactly("screenshots: sessions restarted");
  }

  @Test
  void aFailedHonestRequestFails() {
    assertThat(faultsOf(new Row("creates", NONE, List.of("503", "429"), NONE, 0, 1)))
        .containsExactly("creates: honest requests failed: 2, first: 503");
  }

  @Test
  void aScenarioThatWentWrongFails() {
    assertThat(faultsOf(new Row("late-death", NONE, NONE, List.of("500"), 0, 1)))
        .containsExactly("late-death: wrong answers to the abuser: 1, first: 500");
  }

  @Test
  void growthBeyondTheBudgetFails() {
    assertThat(faultsOf(new Row("levels", NONE, NONE, NONE, 2_100_000, 2_000_000)))
        .containsExactly("levels: the disk grew by 2.1 MB, and the budget allows 2.0");
  }

  @Test
  void aSlowdownFailsOnlyTheTimedVerdict() {
    Verdict verdict = timed(new Latency("turn", 4, 12.1));

    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.slowdowns()).singleElement().asString().contains("turn", "4.0 to 12.1 ms");
  }

  @Test
  void honestUsersWhoDidNothingDoNotPass() {
    double unmeasured = Period.p99(Period.Activity.VIEW, List.of(new Period()));

    assertThat(timed(new Latency("view", 4, unmeasured)).faults())
        .containsExactly("no honest view was measured");
    assertThat(timed(new Latency("view", unmeasured, 4)).slowdowns()).hasSize(1);
  }

  private static List<String> faultsOf(Row row) {
    return new Verdict(List.of(HARMLESS, row), List.of()).faults();
  }

  private static Verdict timed(Latency latency) {
    return new Verdict(List.of(HARMLESS), List.of(latency));
  }
}
