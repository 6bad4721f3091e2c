package dev.undercroft.cli.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.parts.Topology;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultTest {
  @Test
  void aPlanFollowsItsSeedHitsEveryPartInEveryWayAndWipesKafkaOnce() {
    List<Fault> plan = Fault.plan(1, 100, Topology.KINDS);
    assertThat(plan)
        .hasSize(100)
        .isEqualTo(Fault.plan(1, 100, Topology.KINDS))
        .isNotEqualTo(Fault.plan(2, 100, Topology.KINDS))
        .anyMatch(fault -> fault.parts().size() == 2);
    assertThat(plan).filteredOn(fault -> fault.kind() == Fault.Kind.WIPE_KAFKA).hasSize(1);
    for (Fault.Kind kind : List.of(Fault.Kind.KILL, Fault.Kind.PAUSE, Fault.Kind.RESTART)) {
      assertThat(plan)
          .filteredOn(fault -> fault.kind() == kind)
          .flatMap(Fault::parts)
          .containsAll(Topology.KINDS);
    }
  }
}
