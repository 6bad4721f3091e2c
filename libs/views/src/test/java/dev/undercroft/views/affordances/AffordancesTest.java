package dev.undercroft.views.affordances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Drawn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AffordancesTest {
  /** Failures that the player could not have foreseen. */
  private static final Set<Notice> UNFORESEEABLE =
      EnumSet.of(Notice.STUMBLED, Notice.SLEEPING, Notice.PORTAL_SEALED);

  private static List<Affordance> listed(Game game) {
    return Affordances.of(game.knowledge()).list();
  }

  @Test
  @Tag("slow")
  void aScriptThatAlwaysPicksTheFirstWinsClassic() {
    int victories = 0;
    for (int seed = 1; seed <= 10; seed++) {
      Game game = Drawn.generated(Drawn.CLASSIC, seed);
      while (!game.over()) {
        assertThat(Inputs.play(game, new Input.ByAffordance(listed(game).get(0).id())).actions())
            .isNotEmpty();
      }
      victories += ((Outcome.Ended) game.outcome()).ending() == Ending.VICTORY ? 1 : 0;
    }
    assertThat(victories).isGreaterThanOrEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"classic, 1", "depths, 1", "depths, 2", "depths, 3"})
  @Tag("slow")
  void everyListedAffordanceWorksByItsIdAndByItsLabel(String ruleset, int seed) {
    tryEveryChoice(Drawn.generated(Rulesets.builtIn().named(ruleset), seed), 150);
  }

  @Test
  void everyListedAffordanceWorksOnTheTeachingLevels() {
    assertThat(Drawn.DEPTHS.lessons()).isNotEmpty();
    for (Lesson lesson : Drawn.DEPTHS.lessons()) {
      var source = new DungeonSource(Drawn.DEPTHS.ref(), "1", lesson.name(), 1);
      tryEveryChoice(Game.start(Drawn.DEPTHS, Dungeons.make(Drawn.DEPTHS, source)), 30);
    }
  }

  /** Mostly follows the first choice, and at each stop tries all the others on copies. */
  private static void tryEveryChoice(Game game, int calls) {
    Random random = new Random(game.dungeon().seed().hashCode());
    for (int call = 0; call < calls && !game.over(); call++) {
      List<Affordance> choices = listed(game);
      assertThat(choices).extracting(Affordance::id).doesNotHaveDuplicates();
      for (Affordance choice : choices) {
        List<Action> played = assertWorks(game.copy(), choice);
        if (random.nextInt(4) == 0) {
          assertThat(Inputs.play(game.copy(), new Input.ByLabel(choice.label())).actions())
              .as(choice.label())
              .isEqualTo(played);
        }
      }
      int pick = random.nextInt(8) == 0 ? random.nextInt(choices.size()) : 0;
      Inputs.play(game, new Input.ByAffordance(choices.get(pick).id()));
    }
  }

  @Test
  void aMacroIsItsActionsAndNothingMore() {
    Game byMacros = Drawn.generated(Drawn.DEPTHS, 4);
    Game byActions = byMacros.copy();
    for (int call = 0; call < 60 && !byMacros.over(); call++) {
      Inputs.play(byMacros, new Input.ByAffordance(listed(byMacros).get(0).id()))
          .actions()
          .forEach(byActions::play);
    }
    assertThat(byMacros.turn()).isGreaterThan(60);
    assertThat(byActions.stateHash()).isEqualTo(byMacros.stateHash());
  }

  @Test
  void anEndedGameOffersNothing() {
    Game game = Drawn.generated(Drawn.CLASSIC, 1);
    game.end(Ending.DISCONNECTED);
    assertThat(listed(game)).isEmpty();
  }

  private static List<Action> assertWorks(Game game, Affordance choice) {
    List<Notice> failures = new ArrayList<>();
    String where = choice.id() + " on turn " + game.turn();
    Played played =
        Inputs.play(
            game,
            new Input.ByAffordance(choice.id()),
            () -> failures.addAll(failures(game.knowledge())));
    assertThat(played.actions()).as(where).isNotEmpty();
    assertThat(failures).as(where).isEmpty();
    return played.actions();
  }

  private static List<Notice> failures(Knowledge known) {
    List<Notice> failures =
        known.events().stream()
            .filter(Event.Noted.class::isInstance)
            .map(event -> ((Event.Noted) event).notice())
            .filter(Notice::failure)
            .toList();
    return Collections.disjoint(failures, UNFORESEEABLE) ? failures : List.of();
  }
}
