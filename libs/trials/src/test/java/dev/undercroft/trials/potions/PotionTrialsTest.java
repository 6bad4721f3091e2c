package dev.undercroft.trials.potions;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PotionTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();
  private static final Family FAMILY = new PotionTrials();

  private static Strategy solver() {
    return FAMILY.player(Skill.SOLVER, Seeds.stream("", "test"));
  }

  @Test
  void everyKindOfInscriptionReadsBackAsItWasWritten() {
    List<String> colours = List.of("amber", "black", "crimson", "dun");
    Map.of(
            Inscription.exactly(0b0010, 0),
            "Black is a poison.",
            Inscription.exactly(0b1000, 1),
            "Dun is a cure.",
            Inscription.exactly(0b0011, 1),
            "Among amber and black, there is exactly 1 cure.",
            Inscription.atMost(0b0111, 2),
            "Among amber, black and crimson, there are at most 2 cures.",
            Inscription.atLeast(0b1100, 1),
            "Among crimson and dun, there is at least 1 cure.",
            new Inscription(0b1001, 0b101),
            "Among amber and dun, there are exactly 0 or exactly 2 cures.")
        .forEach(
            (clue, text) -> {
              assertThat(clue.text(colours)).isEqualTo(text);
              assertThat(Inscription.read(text)).isEqualTo(clue);
            });
  }

  @Test
  void ofAllSetsOfPotionsOnlyTheCuresFitTheInscriptions() {
    for (int level = 1; level <= 8; level++) {
      Trial trial = requireNonNull(FAMILY.make(RULES, level, "1").trial());
      List<Inscription> clues = trial.inscriptions().stream().map(Inscription::read).toList();
      int all = clues.stream().mapToInt(Inscription::potions).reduce(0, (a, b) -> a | b);
      assertThat(
              IntStream.iterate(all, set -> set != 0, set -> (set - 1) & all)
                  .filter(set -> clues.stream().allMatch(clue -> clue.holds(set))))
          .containsExactly(trial.cures().stream().mapToInt(Inscription::bit).sum());
    }
  }

  @Test
  void tryingEveryPotionKills() {
    Dungeon trial = FAMILY.make(RULES, 5, "1");
    Game game = Game.start(RULES, trial);
    List<Action> moves = new ArrayList<>();
    for (Placement potion : trial.floors().get(0).items()) {
      moves.addAll(
          List.of(new Action.Move(Direction.EAST), Action.PICKUP, new Action.Use(potion.kind())));
    }
    Attempt.play(game, known -> moves);
    assertThat(game.causeOfDeath()).isEqualTo("poison");
  }

  @Test
  void theSolverTakesOverAfterAnyMove() {
    Attempt oneAtATime =
        Attempt.play(
            RULES, FAMILY.make(RULES, 6, "2"), known -> solver().plan(known).subList(0, 1));
    assertThat(oneAtATime.passed()).isTrue();
  }
}
