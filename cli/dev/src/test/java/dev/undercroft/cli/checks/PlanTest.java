package dev.undercroft.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.cli.checks.Plan.Suite;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static List<Phase> plan(Suite... words) {
    return Plan.of(
        List.of(words), new Runners(Installation.current(), new Home(Path.of("unused"))));
  }

  /** The schedule would ignore any other name. */
  @Test
  void aPhaseNamesOnlyPhasesBeforeIt() {
    for (List<Phase> phases : List.of(plan(), plan(Suite.QUICK))) {
      List<String> before = new ArrayList<>();
      for (Phase phase : phases) {
        assertThat(phase.needed()).as(phase.name()).isSubsetOf(before);
        assertThat(phase.earlier()).as(phase.name()).isSubsetOf(before);
        before.add(phase.name());
      }
    }
  }

  @Test
  void aSuiteBringsItsOwnSetUp() {
    assertThat(plan(Suite.WEB)).map(Phase::name).containsExactly("pages", "web");
    assertThat(plan(Suite.BROWSER))
        .map(Phase::name)
        .containsExactly("pages", "tools", "arena", "browser", "browser-alone");
  }

  @Test
  void quickNarrowsTheOtherWords() {
    assertThat(plan(Suite.QUICK)).map(Phase::name).containsExactly("java", "web", "python");
    assertThat(plan(Suite.QUICK, Suite.PYTHON)).map(Phase::name).containsExactly("python");
    assertThatThrownBy(() -> plan(Suite.QUICK, Suite.BROWSER)).isInstanceOf(BadInput.class);
  }
}
