package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.NORTH;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A trial's guards, which are drawn as g and see two tiles ahead. */
class PatrolsTest {
  private static final String CAUGHT = "The goblin catches you.";

  @Test
  void aGuardWalksFromCornerToCornerAndRepeats() {
    var game = guarded("g..#@\n...#.", round(0, 0, 0, 2, 0, 2, 1, 0, 1));
    assertThat(game.play(3, WAIT)).looksLike("...#@\n..g#.");
    assertThat(game.known().patrols().get(0).cornersAhead(3))
        .startsWith(new Position(0, 1), new Position(0, 0));
    assertThat(game.play(3, WAIT)).looksLike("g..#@\n...#.").saysNothing();
  }

  @Test
  void oneGuardMayFollowInAnothersSteps() {
    var game =
        guarded("gg#@\n..#.", round(0, 0, 0, 1, 0, 1, 1, 0, 1), round(1, 0, 0, 1, 0, 1, 1, 0, 1));
    assertThat(game.play(WAIT)).looksLike(".g#@\n.g#.");
    assertThat(game.play(WAIT)).looksLike("..#@\ngg#.");
  }

  @Test
  void theMarksShowWhatItWillWatchAfterItsNextStep() {
    var game = guarded("g....@", round(0, 0, 0, 1, 0));
    assertThat(game).marks(game.known()::threatened, "?...??");
    assertThat(game.play(WAIT)).marks(game.known()::threatened, ".?????");
  }

  @Test
  void itCatchesAPlayerWithinItsSightAndNoFarther() {
    assertThat(guarded("g...@", round(0, 0, 0, 1, 0)).play(WAIT)).saysNothing();
    var game = guarded("g...@", round(0, 0, 0, 1, 0)).play(move(WEST));
    assertThat(game).says(CAUGHT);
    assertThat(game.game().causeOfDeath()).isEqualTo("goblin");
  }

  @Test
  void itSeesNeitherThroughAWallNorSideways() {
    assertThat(guarded("g.#@", round(0, 0, 0, 1, 0)).play(4, WAIT)).saysNothing();
    assertThat(guarded("g..\n.@.", round(0, 0, 0, 2, 0)).play(4, WAIT)).saysNothing();
  }

  @Test
  void itCatchesAPlayerOnTheTileThatItStepsTo() {
    assertThat(guarded("g..\n.@.", round(0, 0, 0, 2, 0)).play(move(NORTH))).says(CAUGHT);
  }

  @Test
  void toTouchAGuardIsToBeCaughtAndItsRoundStopsWhereItStands() {
    for (Action touch : List.of(move(EAST), attack(EAST))) {
      var game = guarded("@g..", round(0, 1, 0, 3, 0)).play(touch);
      assertThat(game).says(CAUGHT).looksLike("@g..");
      assertThat(game.known().patrols().get(0).at(1)).isEqualTo(new Position(1, 0));
    }
  }

  @Test
  void thePortalIsReachedBeforeTheGuardsStep() {
    var game = guarded("g.O@", round(0, 0, 0, 1, 0)).play(move(WEST));
    assertThat(game).looksLike("g.@.");
    assertThat(game.game().over()).isTrue();
    assertThat(game.game().causeOfDeath()).isNull();
  }

  @Test
  void aRoundKeepsToRowsAndColumns() {
    assertThatIllegalArgumentException().isThrownBy(() -> round(0, 0, 0, 1, 1));
  }

  private static Level guarded(String picture, Patrol... patrols) {
    Brief brief = new Brief("test", 1, "", List.of());
    return level(picture)
        .options(new Options(true, true, false, false, 0))
        .with(goblin().sight(2).that(Trait.PATROLS))
        .trial(Trial.of(brief, Trial.Goal.REACH_PORTAL, 1).withPatrols(List.of(patrols)));
  }

  /** The corners are given as x, y, x, y and so on. */
  private static Patrol round(int start, int... corners) {
    return new Patrol(
        IntStream.range(0, corners.length / 2)
            .mapToObj(i -> new Position(corners[2 * i], corners[2 * i + 1]))
            .toList(),
        start);
  }
}
