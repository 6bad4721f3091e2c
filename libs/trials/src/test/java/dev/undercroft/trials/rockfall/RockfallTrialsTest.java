package dev.undercroft.trials.rockfall;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.trials.planning.Planner;
import dev.undercroft.trials.planning.Tiles;
import org.junit.jupiter.api.Test;

class RockfallTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();

  @Test
  void theModelAgreesWithTheEngineOnRandomPlay() {
    Dice dice = Seeds.stream("rockfall", "test");
    int deaths = 0;
    for (int seed = 0; seed < 6; seed++) {
      Game start = start(4 + seed % 3, seed);
      for (int run = 0; run < 60; run++) {
        deaths += diesAtRandom(start.copy(), dice) ? 1 : 0;
      }
    }
    assertThat(deaths).isPositive();
  }

  @Test
  void aLevelSetsTheFewestDetours() {
    for (int level = 1; level <= 4; level++) {
      Detours found = Detours.of(Cave.of(start(level, 0).knowledge()), 99, 10_000);
      assertThat(found.win()).isNotNull();
      assertThat(found.count()).isEqualTo(RockfallTrials.LEVELS.get(level - 1).detours());
    }
  }

  @Test
  void onlyAnExactSearchRacesAFallingRock() {
    Cave cave =
        cave(
            """
            ##R#
            ##.#
            ##.#
            ##.#
            @..*""");
    assertThat(Planner.SOLVER.search(cave, true, 50)).isPresent();
    assertThat(Planner.SOLVER.search(cave, false, 50)).isEmpty();
  }

  @Test
  void aRockThatCanNeverMoveSealsOffWhatIsBehindIt() {
    assertThat(cave("@R.*").sealed()).isFalse();
    assertThat(cave("@RR.*").sealed()).isTrue();
    assertThat(cave("@.#\n#R*").sealed()).isTrue();
  }

  @Test
  void aRockFollowsWhoeverLeavesItSouthwardAndCrushesThemIfTheyStop() {
    Cave followed = cave("R#\n@#\n.*\n").step(SOUTH);
    assertThat(followed).isNotNull();
    assertThat(followed.fall()).isNull();
    assertThat(followed.step(EAST)).matches(Cave::solved);
  }

  private static boolean diesAtRandom(Game game, Dice dice) {
    Cave model = Cave.of(game.knowledge());
    while (!game.over()) {
      Direction way = dice.chance(15) ? null : dice.pick(Direction.STRAIGHT);
      game.play(way == null ? Action.WAIT : new Action.Move(way));
      Cave next = way != null && model.canStep(way) ? model.step(way) : model.fall();
      assertThat(game.causeOfDeath() != null).as("dead after %s", model).isEqualTo(next == null);
      if (next == null) {
        return true;
      }
      assertThat(game.score() == 100).isEqualTo(next.solved());
      if (!next.solved()) {
        assertThat(Cave.of(game.knowledge())).isEqualTo(next);
      }
      model = next;
    }
    return false;
  }

  private static Game start(int level, int seed) {
    return Game.start(RULES, new RockfallTrials().make(RULES, level, Integer.toString(seed)));
  }

  private static Cave cave(String picture) {
    return new Cave(
        tiles(picture, ".:R*@"),
        tiles(picture, ":"),
        tiles(picture, "R"),
        tiles(picture, "*"),
        0,
        tiles(picture, "@"));
  }

  private static long tiles(String picture, String glyphs) {
    long tiles = 0;
    int row = 0;
    for (String line : picture.lines().toList()) {
      for (int x = 0; x < line.length(); x++) {
        tiles |= glyphs.indexOf(line.charAt(x)) < 0 ? 0 : 1L << (row * Tiles.ROW + x);
      }
      row++;
    }
    return tiles;
  }
}
