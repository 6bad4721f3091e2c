package dev.undercroft.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.bench.faults.Fault;
import dev.undercroft.cli.bench.faults.FaultRun;
import dev.undercroft.system.Arena;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code bench faults} in small: a pause, the kill of a pair, and the wiping of Kafka. */
@Tag("arena")
@Tag("alone")
class ShortFaultRunTest {
  private static final long SEED = 1;

  @Test
  void noPromiseIsBrokenAndTheCheckerWouldHaveNoticed() throws InterruptedException {
    Arena arena = Arena.shared();
    List<Fault> plan =
        List.of(
            new Fault(Fault.Kind.PAUSE, List.of("postgres"), Duration.ofMillis(4500)),
            new Fault(Fault.Kind.KILL, List.of("sessions", "spectator"), Duration.ZERO),
            new Fault(Fault.Kind.WIPE_KAFKA, List.of("kafka"), Duration.ZERO));
    FaultRun.Result result = new FaultRun(arena, System.err::println).run(plan, SEED, 4, 1000);
    assertThat(result.violations()).isEmpty();
    assertThat(List.of(result.trials(), result.contestGames())).doesNotContain(0);
    assertThat(result.violationsOfATamperedHistory()).isNotEmpty();
  }
}
