package dev.undercroft.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.bench.abuse.AbuseRun;
import dev.undercroft.cli.bench.abuse.Size;
import dev.undercroft.cli.bench.abuse.Verdict;
import dev.undercroft.cli.harness.ExtraCopy;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Arena;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code bench abuse} in small, with no verdict on speed. */
@Tag("arena")
@Tag("alone")
class ShortAbuseRunTest {
  private static final long SEED = 1;

  @Test
  void nothingRestartsNoHonestRequestFailsAndTheDiskKeepsToTheBudget() throws InterruptedException {
    Arena arena = Arena.shared();
    // The arena's own gateways run with the tests' settings, which turn budgets off.
    try (ExtraCopy gateway = new ExtraCopy(arena, App.GATEWAY, AbuseRun.GATEWAY_SETTINGS)) {
      Verdict verdict =
          new AbuseRun(arena, Http.at(gateway.url()), Size.SHORT, SEED, System.err::println).run();

      assertThat(verdict.faults()).isEmpty();
    }
  }
}
