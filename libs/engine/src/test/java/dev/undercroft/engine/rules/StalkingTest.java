package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.MonsterBuilder.rat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Trait;
import org.junit.jupiter.api.Test;

/** The monsters whose every step a player can work out. */
class StalkingTest {
  @Test
  void aStalkerTakesTheShortestWayToAPlayerThatItCannotSee() {
    assertThat(stalked("...\n@#g\n.#.").play(2, WAIT)).looksLike(".g.\n@#.\n.#.");
  }

  @Test
  void itPrefersNorthThenSouthThenEastThenWest() {
    assertThat(stalked("...\n@#g\n...").play(WAIT)).looksLike("..g\n@#.\n...");
    assertThat(stalked("g..\n..@").play(WAIT)).looksLike("...\ng.@");
    assertThat(stalked(".g.\n.#.\n.@.").play(WAIT)).looksLike("..g\n.#.\n.@.");
  }

  @Test
  void itTakesItsNextChoiceWhenAMonsterIsInTheWay() {
    assertThat(stalked("g..\nd.@").play(WAIT)).looksLike(".g.\nd.@");
  }

  @Test
  void itWaitsBehindAMonsterRatherThanGoALongerWay() {
    assertThat(stalked("@dg\n...").play(3, WAIT)).looksLike("@dg\n...");
  }

  @Test
  void itStaysWhenThereIsNoWay() {
    assertThat(stalked("@#.g").play(WAIT)).looksLike("@#.g");
  }

  @Test
  void stalkersActInTheOrderThatTheyWerePlaced() {
    assertThat(stalked("@..gr").play(WAIT)).looksLike("@.gr.");
    assertThat(stalked("gr..@").play(WAIT)).looksLike("g.r.@");
  }

  @Test
  void itStepsOrHitsButNeverBothAndNeverDiagonally() {
    var game = stalked("g.\n.@");
    assertThat(game.play(WAIT)).looksLike("..\ng@").hasWounds(0);
    assertThat(game.play(WAIT)).looksLike("..\ng@").hasWounds(1);
  }

  @Test
  void anArcherClosesInUntilItHasAShotAndThenShootsOnEveryTurn() {
    var game =
        stalked("@...g")
            .with(goblin().sight(0).that(Trait.STALKS).that(new Behaviour.Shoots(3, 0)));
    assertThat(game.play(3, WAIT)).looksLike("@..g.").hasWounds(2);
  }

  private static Level stalked(String picture) {
    return level(picture)
        .fourWay()
        .with(goblin().sight(0).that(Trait.STALKS), rat().sight(0).that(Trait.STALKS));
  }
}
