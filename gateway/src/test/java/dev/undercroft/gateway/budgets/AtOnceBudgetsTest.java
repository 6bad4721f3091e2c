package dev.undercroft.gateway.budgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AtOnceBudgetsTest {
  private final List<String> started = new ArrayList<>();
  private final AtOnceBudgets budgets = new AtOnceBudgets(DefaultBudgets.SETTINGS::of);

  @Test
  void aFewRunAndTheRestFollowInOrder() {
    ask("a", 7);
    assertThat(started).containsExactly("a0", "a1", "a2", "a3");
    finish("a");
    finish("a");
    assertThat(started).containsExactly("a0", "a1", "a2", "a3", "a4", "a5");
  }

  @Test
  void aFullQueueRefusesOnlyItsOwnAddress() {
    ask("a", 4 + Scope.ADDRESS.maxWaiting);
    assertThatThrownBy(() -> ask("a", 1))
        .hasMessageStartingWith("This address's budget of 4 requests at once");
    ask("visitor", 1);
    assertThat(started).endsWith("visitor0");
  }

  @Test
  void aVisitorGoesAheadOfThoseWhoFillThePool() {
    List.of("a", "b", "c", "d").forEach(address -> ask(address, 100));
    finish("a");
    ask("visitor", 1);
    assertThat(started).hasSize(13).endsWith("d0");
    finish("b");
    assertThat(started).hasSize(14).endsWith("visitor0");
  }

  @Test
  void aRequestThatStepsOutOfThePoolLetsAnotherInAndThenWaitsItsTurn() {
    List.of("a", "b", "c").forEach(address -> ask(address, 4));
    ask("visitor", 1);

    budgets.releaseShared(Payer.guest("a"));
    assertThat(started).endsWith("visitor0");
    assertThat(budgets.retakeShared(Payer.guest("a"), () -> started.add("back"))).isFalse();
    finish("visitor");
    assertThat(started).endsWith("back");
  }

  private void ask(String address, int requests) {
    for (int i = 0; i < requests; i++) {
      String name = address + i;
      if (budgets.take(Payer.guest(address), () -> started.add(name))) {
        started.add(name);
      }
    }
  }

  private void finish(String address) {
    Payer.guest(address).owners.forEach(budgets::release);
  }
}
