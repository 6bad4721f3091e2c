package dev.undercroft.review.causes;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.NORTH;
import static dev.undercroft.engine.Direction.WEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.review.Cause;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class SlowCausesTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");
  private static final Action EAT = new Action.Use("ration");

  /** A game, and the actions that have been played in it. */
  private static final class Script {
    final Game start;
    final Game game;
    final List<Action> actions = new ArrayList<>();

    Script(Ruleset ruleset, Dungeon dungeon) {
      start = Game.start(ruleset, dungeon);
      game = start.copy();
    }

    Script play(int times, Action... round) {
      for (int i = 0; i < times * round.length && !game.over(); i++) {
        actions.add(round[i % round.length]);
        game.play(round[i % round.length]);
      }
      return this;
    }

    Script until(Predicate<Game> done, Action... round) {
      while (!game.over() && !done.test(game)) {
        play(1, round);
      }
      return this;
    }

    Script toTheEnd(Action... round) {
      return until(Game::over, round);
    }

    List<Cause> causes(Call... calls) {
      return SlowCauses.of(start, actions, List.of(calls), () -> false);
    }
  }

  @Test
  void aRationThatWasEatenLateIsNotCalledUneaten() {
    assertThat(corridor(DEPTHS, "", "@.>").play(1229, Action.WAIT).play(1, EAT).causes())
        .extracting(Cause::text)
        .singleElement()
        .asString()
        .endsWith("For 30 of them it carried food, such as the ration.");
  }

  @Test
  void starvingBesideARationSaysSo() {
    assertThat(corridor(DEPTHS, "", "@.>").toTheEnd(Action.WAIT).causes())
        .containsExactly(
            new Cause(
                "starving",
                1200,
                1314,
                true,
                "Starved for 115 turns, which cost 24 hp and stopped all healing. It carried the ration and did not eat it."));
  }

  @Test
  void restingIsBlamedOnlyOnceTheFoodRunsOut() {
    Script script =
        corridor(DEPTHS, "", "@.>").play(1_000, Action.WAIT).play(1, EAT).play(800, Action.WAIT);
    assertThat(script.causes()).isEmpty();

    assertThat(script.toTheEnd(Action.WAIT).causes())
        .extracting(Cause::cause, Cause::fatal, Cause::text)
        .containsExactly(
            tuple(
                "starving",
                true,
                "Starved for 115 turns, which cost 24 hp and stopped all healing."),
            tuple(
                "resting-food-away",
                true,
                "Rested for 1,899 turns, 1,899 of them at full health, and ran out of food at turn 1,900."));
  }

  @Test
  void pacingAndBumpingAreCirclesButOneWayBackIsNot() {
    String far = "@" + ".".repeat(60) + ">";
    assertThat(
            corridor(CLASSIC, "", far)
                .play(60, move(EAST))
                .play(60, move(WEST))
                .play(60, move(EAST))
                .causes())
        .isEmpty();

    assertThat(
            corridor(CLASSIC, "turns: 90", far)
                .toTheEnd(move(EAST), move(NORTH), move(WEST))
                .causes())
        .containsExactly(
            new Cause(
                "walking-in-circles",
                7,
                89,
                true,
                "Spent 82 of 90 turns on the same tiles with nothing gained, 28 of them on actions that failed."));
  }

  @Test
  void armourLeftInThePackIsCountedInHitPoints() {
    String legend = "P = wyrm-scale\nG = orc awake";
    String row = "@P" + ".".repeat(40) + "G>";
    Script careless = corridor(DEPTHS, legend, row).play(1, move(EAST), Action.PICKUP);
    Script careful =
        corridor(DEPTHS, legend, row)
            .play(1, move(EAST), Action.PICKUP, new Action.Equip("wyrm-scale"));

    assertThat(careless.toTheEnd(move(EAST)).causes())
        .singleElement()
        .satisfies(
            cause -> {
              assertThat(cause.cause()).isEqualTo("gear-unworn");
              assertThat(cause.turn()).isEqualTo(2);
              assertThat(cause.fatal()).isTrue();
              assertThat(cause.text()).contains("wyrm scale", "would have saved 18 hp");
            });
    assertThat(careful.play(80, move(EAST)).causes()).isEmpty();
  }

  @Test
  void aWeaponLeftInThePackIsFatalIfItWouldHaveWonTheLastFight() {
    Script script =
        corridor(DEPTHS, "P = rune-blade\nG = skeleton awake", "@P" + ".".repeat(40) + "G>")
            .play(1, move(EAST), Action.PICKUP);

    assertThat(script.toTheEnd(move(EAST)).causes())
        .extracting(Cause::cause, Cause::fatal)
        .containsExactly(tuple("gear-unworn", true));
  }

  @Test
  void aRemedyCountsOnlyAsFarAsThePlayerKnewIt() {
    String legend = "P = health-potion health-potion\nG = troll awake";
    String row = "@P" + ".".repeat(40) + "G>";
    Script unaware =
        corridor(DEPTHS, legend, row).play(1, move(EAST), Action.PICKUP, Action.PICKUP);
    Script aware = corridor(DEPTHS, legend, row).play(1, move(EAST), Action.PICKUP, Action.PICKUP);
    aware.play(1, new Action.Use(aware.game.knowledge().pack().get(2).name()));

    assertThat(aware.toTheEnd(move(EAST)).causes())
        .singleElement()
        .satisfies(
            cause -> {
              assertThat(cause.fatal()).isTrue();
              assertThat(cause.text()).startsWith("Died with the health potion in the pack");
            });
    assertThat(unaware.play(100, Action.WAIT).toTheEnd(move(EAST)).causes())
        .singleElement()
        .satisfies(
            cause -> {
              assertThat(cause.fatal()).isFalse();
              assertThat(cause.text()).startsWith("Died with 2 unknown potions untried");
            });
  }

  @Test
  void greedyPressesOnHurtAndGoesDownTooWeak() {
    assertThat(causesOf("greedy", CLASSIC, 9))
        .contains(
            new Cause(
                "pressing-on-hurt",
                404,
                411,
                true,
                "Walked on for 6 turns when it could have rested, and met its next fight at 8 of 24 hp."));
    assertThat(causesOf("greedy", CLASSIC, 5))
        .extracting(Cause::turn, Cause::fatal, Cause::text)
        .contains(
            tuple(
                370,
                true,
                "Went down to floor 4 at level 2, with attack 4, defense 2 and 21 of 24 hp. An average fight there costs such a player about 23 hp. It was too weak for 1 earlier floor as well."));
    assertThat(causesOf("greedy", DEPTHS, 21))
        .extracting(Cause::text)
        .contains("Went down to floor 3 at 13 of 32 hp, when it could have rested first.");
  }

  @Test
  void explorersWinsHaveNoCause() {
    for (int seed : List.of(1, 4, 5)) {
      assertThat(finished("explorer", CLASSIC, seed).outcome().ending()).isEqualTo(Ending.VICTORY);
      assertThat(causesOf("explorer", CLASSIC, seed)).isEmpty();
    }
  }

  @Test
  void missesAreToldOfWhenTheyAreManyAndFatalWhenATrialRunsOutOfCalls() {
    Call miss = new Call(0, "secret", false, null, false, 0, Stop.Kind.MISS, "secret", null);
    Call[] calls = new Call[20];
    Arrays.fill(calls, new Call(0, "", false, "wait", false, 1, Stop.Kind.DONE, "", null));
    Script game = corridor(CLASSIC, "", "@.>");
    calls[0] = miss;
    assertThat(game.causes(calls)).isEmpty();
    calls[1] = miss;
    assertThat(game.causes(calls))
        .containsExactly(
            new Cause(
                "unreadable-replies",
                0,
                0,
                false,
                "2 of 20 calls named no choice that could be played."));

    DungeonSource source = DungeonSource.trial("boulders", 1, "1");
    Ruleset trials = Rulesets.load(source.ruleset());
    Script trial = new Script(trials, Dungeons.make(trials, source));
    int limit = Brief.callLimit(trial.game.knowledge().turnCap());
    assertThat(trial.causes(Collections.nCopies(limit, miss).toArray(Call[]::new)))
        .extracting(Cause::fatal)
        .containsExactly(true);
  }

  private static Script corridor(Ruleset ruleset, String header, String row) {
    String wall = "#".repeat(row.length() + 2);
    String level = header + "\n\n" + wall + "\n#" + row + "#\n" + wall;
    return new Script(
        ruleset, Dungeons.make(ruleset, new DungeonSource(ruleset.ref(), "1", level, 1)));
  }

  private static LocalGames.Finished finished(String bot, Ruleset ruleset, int seed) {
    Dungeon dungeon =
        Dungeons.onDemand(ruleset, DungeonSource.generated(ruleset.ref(), Integer.toString(seed)));
    return ReferencePlayer.named(bot).play(ruleset, dungeon, Track.GUIDED);
  }

  private static List<Cause> causesOf(String bot, Ruleset ruleset, int seed) {
    LocalGames.Finished finished = finished(bot, ruleset, seed);
    return SlowCauses.of(
        Game.start(ruleset, finished.game().dungeon()),
        finished.actions(),
        finished.calls(),
        () -> false);
  }

  private static Action move(Direction way) {
    return new Action.Move(way);
  }
}
