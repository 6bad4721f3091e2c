package dev.undercroft.trials.patrols;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatrolTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();
  private static final PatrolTrials FAMILY = new PatrolTrials();
  private static final List<Dungeon> TRIALS =
      IntStream.rangeClosed(1, FAMILY.levels())
          .mapToObj(level -> FAMILY.make(RULES, level, "test"))
          .toList();

  private final Dice dice = Seeds.stream("patrols", "test");
  private final Strategy solver = FAMILY.player(Skill.SOLVER, dice);

  @Test
  void theModelAgreesWithTheEngineOnRandomPlay() {
    for (Dungeon trial : TRIALS) {
      for (int run = 0; run < 5; run++) {
        Game game = Game.start(RULES, trial);
        Crossing crossing = Crossing.of(game.knowledge());
        while (!game.over()) {
          List<Integer> safe = safeWays(game, crossing);
          game.play(Chamber.action(safe.isEmpty() ? Chamber.STAY : dice.pick(safe)));
        }
      }
    }
  }

  @Test
  void twoGuardsNeverShareATile() {
    for (Dungeon trial : TRIALS) {
      List<Patrol> patrols = trial.trial().patrols();
      // Two rounds of at most 18 turns have met in every phase by then.
      for (int turn = 0; turn < 18 * 18; turn++) {
        int now = turn;
        assertThat(patrols.stream().map(patrol -> patrol.at(now))).doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void aStraightRunNeverWorksAndTheMarksAreEnoughOnlyAtLevelOne() {
    assertThat(TRIALS).noneMatch(trial -> passes(Skill.DENIED, trial));
    assertThat(TRIALS.stream().filter(trial -> passes(Skill.GREEDY, trial)).map(Dungeon::title))
        .containsExactly("Patrols, level 1");
  }

  @Test
  void theSolverWinsFromAnyTurnOfItsRouteAndGivesUpWhenItIsTooLate() {
    Game game = Game.start(RULES, TRIALS.get(5));
    Game late = game.copy();
    for (Action action : solver.plan(game.knowledge())) {
      assertThat(Attempt.play(game.copy(), solver).passed()).isTrue();
      game.play(action);
    }
    while (late.turn() < late.knowledge().turnCap() - 2) {
      late.play(Action.WAIT);
    }
    assertThat(solver.plan(late.knowledge())).isEmpty();
  }

  private boolean passes(Skill skill, Dungeon trial) {
    return Attempt.play(RULES, trial, FAMILY.player(skill, dice)).passed();
  }

  /** Tries each way in the engine, and checks it against the model. */
  private static List<Integer> safeWays(Game game, Crossing crossing) {
    List<Integer> safe = new ArrayList<>();
    int here = crossing.chamber.tile(Walks.here(game.knowledge()));
    for (int way = 0; way <= Chamber.STAY; way++) {
      int to = crossing.chamber.step(here, way);
      if (to != Chamber.WALL) {
        Game tried = game.copy();
        tried.play(Chamber.action(way));
        boolean unseen = tried.causeOfDeath() == null;
        assertThat(crossing.allows(to, tried.turn())).as(game.dungeon().title()).isEqualTo(unseen);
        if (unseen) {
          safe.add(way);
        }
      }
    }
    return safe;
  }
}
