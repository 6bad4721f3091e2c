package dev.undercroft.headless.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.views.input.Input;
import org.junit.jupiter.api.Test;

/** In another package, so that it can use only what is public. */
class HeadlessGameTest {
  private final Ruleset classic = Rulesets.builtIn().named("classic");
  private final HeadlessGame game =
      HeadlessGame.start(classic, DungeonSource.generated(classic.ref(), "7"));

  @Test
  void aCopyKeepsTheTurnsSoFarAndGoesOnAlone() {
    game.play(new Action.Wait(), "listening");
    HeadlessGame copy = game.copy();
    int explored = copy.play(new Input.ByAffordance("explore"), null).actions().size();
    game.abandon();
    assertThat(copy.over()).isFalse();
    copy.abandon();

    assertThat(explored).isPositive();
    assertThat(game.replay().actions()).containsExactly(new Action.Wait());
    assertThat(copy.replay().actions()).startsWith(new Action.Wait()).hasSize(1 + explored);
  }

  @Test
  void aRunningGameHasNoReplay() {
    assertThatThrownBy(game::replay)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("until it ends");
  }

  @Test
  void anEndedGameRefusesEveryMove() {
    game.abandon();
    assertThatThrownBy(() -> game.play(new Action.Wait(), null))
        .hasMessageContaining("already ended");
    assertThatThrownBy(() -> game.play(new Input.ByAffordance("explore"), null))
        .hasMessageContaining("already ended");
    assertThatThrownBy(game::abandon).hasMessageContaining("already ended");
  }
}
