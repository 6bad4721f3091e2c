package dev.undercroft.trials.melee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeleeTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();
  private static final MeleeTrials FAMILY = new MeleeTrials();

  private final Dice dice = Seeds.stream("melee", "test");

  @Test
  void theModelAgreesWithTheEngineOnRandomPlay() {
    for (int level = 1; level <= FAMILY.levels(); level++) {
      Dungeon trial = FAMILY.make(RULES, level, "model");
      Dungeon sturdy = withHp(trial, 40);
      for (int run = 0; run < 20; run++) {
        playAtRandom(Game.start(RULES, run % 4 == 0 ? trial : sturdy), "level " + level);
      }
    }
  }

  @Test
  void neitherChargingNorStandingNorRestingWins() {
    Strategy stand =
        known -> {
          Fight fight = Fight.of(known);
          return List.of(Chamber.action(fight.stand(fight.start)));
        };
    List<Strategy> shortcuts =
        List.of(stand, known -> List.of(Action.WAIT), FAMILY.player(Skill.DENIED, dice));
    for (int level = 3; level <= 8; level++) {
      Dungeon trial = FAMILY.make(RULES, level, "shortcuts");
      assertThat(shortcuts)
          .as("level %d", level)
          .noneMatch(player -> Attempt.play(RULES, trial, player).passed());
    }
  }

  @Test
  void theSolverWinsFromAnyTurnOfItsLineAndGivesUpALostFight() {
    Dungeon trial = FAMILY.make(RULES, 6, "midway");
    Strategy solver = FAMILY.player(Skill.SOLVER, dice);
    Game game = Game.start(RULES, trial);
    for (Action action : solver.plan(game.knowledge())) {
      assertThat(Attempt.play(game.copy(), solver).passed()).isTrue();
      game.play(action);
    }
    Game doomed = Game.start(RULES, withHp(FAMILY.make(RULES, 1, "midway"), 1));
    assertThat(solver.plan(doomed.knowledge())).isEmpty();
  }

  @Test
  void theBriefTellsOnlyOfTheKindsThatAreThere() {
    assertThat(String.join(" ", FAMILY.make(RULES, 1, "a").trial().brief().rules()))
        .contains("Each rat hits for 1.", "Each goblin hits for 1.")
        .doesNotContain("orc", "archer", "ogre");
  }

  private void playAtRandom(Game game, String name) {
    Fight fight = Fight.of(game.knowledge());
    long state = fight.start;
    while (!game.over()) {
      int player = State.player(state);
      List<Integer> ways =
          IntStream.rangeClosed(0, Chamber.STAY)
              .filter(way -> fight.chamber.step(player, way) != Chamber.WALL)
              .boxed()
              .toList();
      int way = dice.pick(ways);
      state = fight.play(state, way);
      game.play(Chamber.action(way));
      assertThat(State.hp(state)).as(name).isEqualTo(game.knowledge().player().hp());
      if (state != State.LOST) {
        assertThat(Fight.of(game.knowledge()).start).as(name).isEqualTo(living(fight, state));
      }
    }
  }

  /** With the living monsters renumbered, as they are in a fight that is read from a game. */
  private static long living(Fight fight, long state) {
    long packed =
        State.withWoundUp(State.of(State.player(state), State.hp(state)), State.woundUp(state));
    for (int i = 0, count = 0; i < fight.foes().size(); i++) {
      if (State.hpOf(state, i) > 0) {
        packed = State.withMonster(packed, count++, State.tileOf(state, i), State.hpOf(state, i));
      }
    }
    return packed;
  }

  private static Dungeon withHp(Dungeon dungeon, int hp) {
    Trial trial = Trial.of(dungeon.trial().brief(), Trial.Goal.SLAY_ALL, hp);
    return new Dungeon(dungeon.seed(), dungeon.title(), dungeon.options(), dungeon.floors(), trial);
  }
}
