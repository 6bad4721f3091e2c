package dev.undercroft.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.bench.faults.Fault;
import dev.undercroft.cli.bench.faults.FaultRun;
import dev.undercroft.system.Arena;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code bench faults} in small: four faults, one of them the wiping of Kafka. */
class ShortFaultRunTest {
  private static final long SEED = 1;

  @Test
  void noPromiseIsBrokenAndTheCheckerWouldHaveNoticed() throws InterruptedException {
    Arena arena = Arena.shared();
    List<Fault> plan =
        Fault.plan(
            SEED, 4, arena.parts().stream().filter(part -> !part.equals("keycloak")).toList());
    FaultRun.Result result = new FaultRun(arena, System.err::println).run(plan, SEED, 4, 1000);
    assertThat(result.violations()).isEmpty();
    assertThat(result.violationsOfATamperedHistory()).isNotEmpty();
  }
}
