package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");

  /** Par is what this bot scores. The digests are those of the released code. */
  @ParameterizedTest
  @CsvSource({
    "classic@1, 1, 2639, e70e7d872a53",
    "classic@1, 2, 2709, ce0c7b2e5f14",
    "classic@1, 3, 1445, 663efbc02aae",
    "classic@1, 4, 2256, d3b1949d83ac",
    "classic@1, 5, 3366, 0db31f24c3db",
    "classic@1, 6, 2464, b141f4d3b0ac",
    "depths@1, 1, 8385, 10b1cf3a60f7",
    "depths@1, 2, 2923, 926e259a840e",
    "depths@1, 3, 7691, 4a332eee0359",
    "depths@1, 4, 5408, 9c1089e3ce51",
    "depths@1, 5, 7277, 5ee3db144e1a",
    "depths@1, 6, 8556, 459ad630ccd8",
  })
  void itPlaysWholeGamesAsItDidWhenReleased(String ruleset, String seed, int turns, String digest) {
    List<Action> actions = Games.play(ReferenceBot.EXPLORER, ruleset, seed).actions();

    assertThat(actions).hasSize(turns);
    assertThat(HexFormat.of().formatHex(Seeds.sha256().digest(ActionCodec.encode(actions))))
        .startsWith(digest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"11", "12", "13"})
  void knowledgeAndCopiesGiveTheDecisionsThatObservationsDo(String seed) {
    Game game = start(seed);
    Dice dice = Seeds.stream(seed, "slips");
    Bot slips = ReferenceBot.RANDOM.create(DEPTHS, seed);
    Bot observer = ReferenceBot.EXPLORER.create(DEPTHS, seed);
    Explorer explorer = new Explorer(DEPTHS);
    while (!game.over()) {
      if (game.turn() % 41 == 0) {
        Explorer spoiled = explorer;
        explorer = explorer.copy();
        playOn(game.copy(), spoiled, 30);
      }
      Observation observation = Observation.of(game.knowledge());
      Decision decision = observer.decide(observation);

      assertThat(explorer.decide(game.knowledge())).as("turn %d", game.turn()).isEqualTo(decision);
      game.play((dice.chance(3) ? slips.decide(observation) : decision).action());
    }
    assertThat(game.deepestFloor()).isGreaterThan(2);
  }

  @Test
  void theRowsOfBitsAgreeWithTheTiles() {
    LocalGames.Finished finished = Games.play(ReferenceBot.EXPLORER, "depths", "2");
    Game game = Games.restart(finished);
    Knowledge known = game.knowledge();
    int marked = 0;
    for (Action action : finished.actions()) {
      int west = known.player().x() - Ruleset.SIGHT_RADIUS;
      int[] visibleRows = new int[FieldOfView.SIDE];
      int[] clutteredRows = new int[FieldOfView.SIDE];
      known.scanSight(visibleRows, clutteredRows);
      for (int row = 0; row < FieldOfView.SIDE; row++) {
        int y = known.player().y() - Ruleset.SIGHT_RADIUS + row;
        int visible = 0;
        int cluttered = 0;
        for (int x = west; x <= west + 2 * Ruleset.SIGHT_RADIUS; x++) {
          if (known.visibility(x, y) == Visibility.VISIBLE) {
            boolean empty =
                known.items(x, y).isEmpty()
                    && known.prop(x, y) == null
                    && known.monster(x, y) == null;
            visible |= 1 << (x - west);
            cluttered |= empty && !known.threatened(x, y) ? 0 : 1 << (x - west);
            marked += known.threatened(x, y) ? 1 : 0;
          }
        }
        assertThat(visibleRows[row]).isEqualTo(visible);
        assertThat(clutteredRows[row]).isEqualTo(cluttered);
      }
      game.play(action);
    }
    assertThat(marked).isPositive();
  }

  @Test
  void itTakesOverAGameThatItWatchedOrJoined() {
    LocalGames.Finished greedy = Games.play(ReferenceBot.GREEDY, "depths", "3");
    Game game = Games.restart(greedy);
    Explorer watcher = new Explorer(DEPTHS);
    Explorer twice = new Explorer(DEPTHS);
    for (Action action : greedy.actions().subList(0, 60)) {
      watcher.watch(game.knowledge());
      twice.watch(game.knowledge());
      twice.watch(game.knowledge());
      game.play(action);
    }
    Game watched = game.copy();
    Game joined = game.copy();

    assertThat(playOn(watched, watcher, 1_000)).isEqualTo(playOn(game.copy(), twice, 1_000));
    playOn(joined, Explorer.takingOver(joined.knowledge()), 1_000);
    assertThat(watched.floor()).isGreaterThan(game.floor());
    assertThat(joined.floor()).isGreaterThan(game.floor());
  }

  @Test
  void oneThatJoinsKnowsTheWayToStairsThatAreOutOfSight() {
    LocalGames.Finished finished = Games.play(ReferenceBot.EXPLORER, "classic", "1");
    int leaving =
        finished.decisions().stream()
            .map(Decision::reasoning)
            .toList()
            .indexOf("Heading for the stairs.");
    Game game = Games.restart(finished);
    finished.actions().subList(0, leaving).forEach(game::play);

    assertThat(Explorer.takingOver(game.knowledge()).decide(game.knowledge()))
        .isEqualTo(finished.decisions().get(leaving));
    assertThat(new Explorer(game.ruleset()).decide(game.knowledge()).reasoning())
        .isEqualTo("Exploring.");
  }

  private static Game start(String seed) {
    return Game.start(DEPTHS, Games.dungeon(DEPTHS, seed));
  }

  private static List<Decision> playOn(Game game, Explorer bot, int turns) {
    List<Decision> decisions = new ArrayList<>();
    while (!game.over() && decisions.size() < turns) {
      Decision decision = bot.decide(game.knowledge());
      decisions.add(decision);
      game.play(decision.action());
    }
    return decisions;
  }
}
