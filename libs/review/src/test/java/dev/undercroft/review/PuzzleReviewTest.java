package dev.undercroft.review;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.NORTH;
import static dev.undercroft.engine.Direction.SOUTH;
import static dev.undercroft.engine.Direction.WEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.bots.Bot;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.review.Review.Verdict;
import dev.undercroft.review.puzzles.TurningPoint;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PuzzleReviewTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final Ruleset TRIALS = Rulesets.load(RulesetRef.TRIALS);

  private static final String ROOM =
      """
      #######
      #     #
      #@$ . #
      #     #
      #######
      """;

  private static final String TWO_BOXES =
      """
      #######
      #.    #
      # $#$ #
      #  @  #
      #   . #
      #######
      """;

  @Test
  void theLosingPushIsFoundAmongTheMovesAroundIt() {
    Game start = sokoban(ROOM);

    Review review = review(start, moves("rdrrulluulrrd"));

    assertThat(review.verdict()).isEqualTo(Verdict.MISTAKE);
    assertThat(review.summary())
        .endsWith("After the move at turn 6, the level could no longer be won.");
    assertThat(review.mistakes()).hasSize(1);
    assertThat(review.mistakes().get(0).text())
        .startsWith("Pushed the boulder west, after which the level could no longer be won.");
    assertThat(wins(after(start, moves("rdrrul")), review.mistakes().get(0).line())).isTrue();
  }

  @Test
  void theMistakeNamesItsCall() {
    List<Call> calls = List.of(call(0, 1), call(1, 6));

    Review review = new Reviewer().review(sokoban(ROOM), moves("rdrrull"), calls, () -> false);

    assertThat(review.mistakes().get(0).call()).isEqualTo(1);
    assertThat(review.mistakes().get(0).text()).endsWith("This was turn 6 of the call.");
  }

  @Test
  void aLevelThatWasWonOrGivenUpOrHasNoSolutionBlamesNoMove() {
    Review won = review(sokoban(ROOM), moves("rr"));
    Review givenUp = review(sokoban(ROOM), moves("ru"));
    Review hopeless = review(sokoban("######\n#$@ .#\n######"), moves("r"));

    assertThat(won.verdict()).isEqualTo(Verdict.WON);
    assertThat(givenUp.summary()).endsWith("can still be solved.");
    assertThat(hopeless.summary()).endsWith("The level has no solution.");
    assertThat(List.of(won, givenUp, hopeless)).allMatch(review -> review.mistakes().isEmpty());
  }

  /** The engine itself tries every move, so this shares nothing with the solver. */
  @Test
  void theTurningPointOfRandomPlayIsTheOneThatTryingEveryMoveFinds() {
    Game start = sokoban(TWO_BOXES);
    int lost = 0;
    for (int seed = 0; seed < 40; seed++) {
      List<Action> actions = atRandom(start.copy(), 80, Seeds.stream("" + seed, "moves"));
      if (TurningPoint.find(start, actions, () -> {}) instanceof TurningPoint.LosingMove move) {
        lost++;
        assertThat(wins(move.before(), move.win())).isTrue();
        assertThat(canBeWon(after(start, actions.subList(0, move.before().turn() + 1)))).isFalse();
      } else {
        assertThat(canBeWon(after(start, actions))).isTrue();
      }
    }
    assertThat(lost).isGreaterThan(3);
  }

  @Test
  void aDeadEndShowsInALevelThatIsTooLargeToSolve() {
    String inside = "#" + " ".repeat(28) + "#\n";
    String boxes = "#  " + "$ ".repeat(13) + "#\n";
    String goals = "#" + ".".repeat(26) + "  #\n";
    String wall = "#".repeat(30) + "\n";
    String player = "# @" + " ".repeat(26) + "#\n";
    String level =
        wall + inside + player + boxes + inside + boxes + inside.repeat(9) + goals + inside + wall;

    // The second push up leaves a box against the north wall, along which there is no goal.
    Review review = review(sokoban(level), moves("ddruull"));

    assertThat(review.summary())
        .endsWith(
            "No win was left after the move at turn 4. The solver cannot tell if one was before.");
    assertThat(review.causes()).extracting(Cause::cause).containsExactly("dead-end");
  }

  static List<Named<Family>> families() {
    return Trials.FAMILIES.stream().map(family -> Named.of(family.name(), family)).toList();
  }

  @ParameterizedTest
  @MethodSource("families")
  void aTrialThatGoesAstrayIsLostAfterTheSolversMovesAndItsLineWins(Family family) {
    for (int level : List.of(2, 5)) {
      Game start = Game.start(TRIALS, family.make(TRIALS, level, "review"));
      List<Action> solution = Trials.solve(TRIALS, start.dungeon()).actions();
      List<Action> actions = new ArrayList<>(solution.subList(0, solution.size() / 2));
      int sound = actions.size();
      Game game = after(start, actions);
      actions.addAll(atRandom(game, Integer.MAX_VALUE, Seeds.stream("review", "moves")));

      Review review = review(start, actions);

      assertThat(review.mistakes()).as(review.summary()).hasSize(1);
      Mistake mistake = review.mistakes().get(0);
      assertThat(mistake.turn()).isGreaterThanOrEqualTo(sound);
      assertThat(mistake.played()).isEqualTo(actions.get(mistake.turn()));
      assertThat(mistake.better()).isNotEqualTo(mistake.played());
      assertThat(wins(after(start, actions.subList(0, mistake.turn())), mistake.line())).isTrue();
    }
  }

  /** "Could no longer be won" is a claim of proof, so one win that it overlooks refutes it. */
  @ParameterizedTest
  @MethodSource("families")
  void noPositionThatIsCalledLostLeadsToOneThatIsWon(Family family) {
    Game game = Game.start(TRIALS, family.make(TRIALS, 3, "proof"));
    for (Action next : Trials.solve(TRIALS, game.dungeon()).actions()) {
      assertThat(family.outlook(game).lost()).isFalse();
      for (Direction way : Direction.STRAIGHT) {
        Game astray = after(game, List.of(new Action.Move(way)));
        if (!astray.over() && family.outlook(astray).lost()) {
          assertThat(
                  Direction.STRAIGHT.stream()
                      .map(on -> after(astray, List.of(new Action.Move(on)))))
              .noneMatch(on -> on.over() ? won(on) : family.outlook(on).winnable());
        }
      }
      game.play(next);
    }
  }

  /** The solvers were written for their own positions, and a player may leave any. */
  @ParameterizedTest
  @MethodSource("families")
  void everyPositionOfRandomPlayHasAnOutlookWhoseWinIsReal(Family family) {
    Game start = Game.start(TRIALS, family.make(TRIALS, 3, "proof"));
    for (String seed : List.of("1", "2", "3")) {
      Game game = start.copy();
      Bot bot = ReferenceBot.RANDOM.create(TRIALS, seed);
      while (!game.over()) {
        Outlook outlook = family.outlook(game);
        assertThat(wins(game, outlook.win())).isEqualTo(outlook.winnable());
        game.play(bot.decide(Observation.of(game.knowledge())).action());
      }
    }
  }

  @Test
  void aTrialThatIsWaitedOutIsLostWhenTooFewTurnsAreLeft() {
    Game start = Game.start(TRIALS, Trials.family("boulders").make(TRIALS, 2, "review"));
    int turns = start.knowledge().turnCap();

    Mistake mistake = review(start, Collections.nCopies(turns, Action.WAIT)).mistakes().get(0);

    assertThat(mistake.line()).hasSize(turns - mistake.turn());
    assertThat(mistake.text()).startsWith("Waited").endsWith(mistake.line().size() + " left.");
  }

  @Test
  void aSearchStopsWhenItIsCancelled() {
    List<Action> actions = moves("rdrrull");
    int[] asked = {0};

    assertThatThrownBy(
            () ->
                new Reviewer()
                    .review(
                        sokoban(ROOM), actions, List.of(), () -> ++asked[0] > actions.size() + 1))
        .isInstanceOf(CancellationException.class);
  }

  private static Review review(Game start, List<Action> actions) {
    return new Reviewer().review(start, actions, List.of(), () -> false);
  }

  private static Game sokoban(String level) {
    return Game.start(
        DEPTHS, Dungeons.make(DEPTHS, new DungeonSource(DEPTHS.ref(), "1", level, 1)));
  }

  private static Call call(int turn, int turns) {
    return new Call(turn, "", false, "actions", false, turns, Stop.Kind.DONE, "", null);
  }

  private static List<Action> moves(String lurd) {
    List<Direction> ways = List.of(WEST, NORTH, EAST, SOUTH);
    return lurd.chars()
        .<Action>mapToObj(c -> new Action.Move(ways.get("lurd".indexOf(c))))
        .toList();
  }

  /** Plays them too. */
  private static List<Action> atRandom(Game game, int most, Dice dice) {
    List<Action> actions = new ArrayList<>();
    while (!game.over() && actions.size() < most) {
      Action action = new Action.Move(dice.pick(Direction.STRAIGHT));
      actions.add(action);
      game.play(action);
    }
    return actions;
  }

  private static Game after(Game from, List<Action> actions) {
    Game game = from.copy();
    actions.forEach(game::play);
    return game;
  }

  private static boolean wins(Game from, List<Action> actions) {
    return won(after(from, actions));
  }

  private static boolean won(Game game) {
    return game.outcome() instanceof Outcome.Ended ended && ended.ending() == Ending.VICTORY;
  }

  private static boolean canBeWon(Game from) {
    Set<List<Object>> seen = new HashSet<>();
    Queue<Game> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      Game game = open.remove();
      if (won(game)) {
        return true;
      }
      Knowledge known = game.knowledge();
      List<Role> tiles =
          IntStream.range(0, known.width() * known.height())
              .mapToObj(tile -> known.role(tile % known.width(), tile / known.width()))
              .toList();
      if (seen.add(List.of(known.player().x(), known.player().y(), tiles))) {
        moves("lurd").forEach(move -> open.add(after(game, List.of(move))));
      }
    }
    return false;
  }
}
