package dev.undercroft.trials.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Walks;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();
  private static final Family FAMILY = new KeyTrials();

  private static Strategy solver() {
    return FAMILY.player(Skill.SOLVER, Seeds.stream("", "test"));
  }

  @Test
  void thereAreTooFewKeysAndThePortalMustBeFound() {
    for (int level = 3; level <= FAMILY.levels(); level += 3) {
      Dungeon trial = FAMILY.make(RULES, level, "1");
      Vault vault = Vault.of(RULES, trial.floors().get(0));
      assertThat(vault.tiles(tile -> vault.role(tile) == Role.LOCKED_DOOR))
          .hasSizeGreaterThan(Arrays.stream(vault.keys).sum());
      assertThat(Walks.find(Game.start(RULES, trial).knowledge(), Role.PORTAL)).isEmpty();
    }
  }

  @Test
  void theSolverFindsADoorThatShowsOnlyItsCorner() {
    for (String seed :
        List.of("3d3268df7382898392a1380926d9111f", "8c96272e0d6da3d374160a0940a900c3")) {
      assertThat(Attempt.play(RULES, FAMILY.make(RULES, 2, seed), solver()).passed()).isTrue();
    }
  }

  @Test
  void aRedrawnTrialLooksTheSameButIsNot() {
    Dungeon trial = FAMILY.make(RULES, 8, "1");
    Dice dice = Seeds.stream("", "redraw");
    for (int i = 0; i < 5; i++) {
      Dungeon redrawn = FAMILY.redraw(RULES, trial, List.of(), dice);
      Vault before = Vault.of(Game.start(RULES, trial).knowledge());
      Vault after = Vault.of(Game.start(RULES, redrawn).knowledge());
      assertThat(after.roles).isEqualTo(before.roles);
      assertThat(after.keys).isEqualTo(before.keys);
      assertThat(redrawn.floors().get(0).items()).isNotEqualTo(trial.floors().get(0).items());
      assertThat(Attempt.play(RULES, redrawn, solver()).passed()).isTrue();
    }
  }

  @Test
  void onceTheKeysAreWastedNeitherTheSolverNorABlowOpensADoor() {
    Game game = Game.start(RULES, FAMILY.make(RULES, 7, "1"));
    Attempt.play(game, FAMILY.player(Skill.DENIED, Seeds.stream("", "test")));
    List<Position> doors = Walks.find(game.knowledge(), Role.LOCKED_DOOR);
    assertThat(Attempt.play(game, solver()).passed()).isFalse();
    Knowledge known = game.knowledge();
    List<Action> walk =
        Walks.to(Walks.here(known), doors::contains, at -> known.role(at.x(), at.y()).walkable())
            .orElseThrow();
    walk.forEach(game::play);
    Direction.STRAIGHT.forEach(way -> game.play(new Action.Attack(way)));
    assertThat(Walks.find(known, Role.LOCKED_DOOR)).containsAll(doors);
  }
}
