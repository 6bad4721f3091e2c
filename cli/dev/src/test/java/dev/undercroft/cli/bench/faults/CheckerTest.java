package dev.undercroft.cli.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.views.wire.ObservationJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The checker passes a true history, and names each way of breaking one. */
class CheckerTest {
  private static final List<String> ONCE = List.of("g");
  private static final List<String> TWICE = List.of("g", "g");
  private static final List<String> NONE = List.of();

  private final List<ClientHistory.Answered> turns = new ArrayList<>();
  private final List<Evidence.Seen> stream = new ArrayList<>();
  private final Map<String, Replay> replays = new HashMap<>();
  private final ClientHistory history;

  CheckerTest() {
    Ruleset classic = Rulesets.builtIn().named("classic");
    DungeonSource source = DungeonSource.generated(classic.ref(), "1");
    Game game = Game.start(classic, Dungeons.make(classic, source));
    for (Direction direction : Direction.ALL) {
      Action action = new Action.Move(direction);
      game.play(action);
      turns.add(
          new ClientHistory.Answered(
              action, Arrays.hashCode(ObservationJson.answer(game.knowledge()))));
      stream.add(new Evidence.Seen(game.turn(), action));
    }
    game.end(Ending.DISCONNECTED);
    history = new ClientHistory("g", turns, game.outcome());
    replays.put(
        "g",
        Replay.of(
            source,
            turns.stream().map(turn -> new Replay.Turn(turn.action(), null)).toList(),
            game,
            Replay.Origin.local(null)));
  }

  @Test
  void aTrueHistoryPassesThoughItsViewerWasSkippedAhead() {
    stream.subList(2, 5).clear();
    stream.add(2, new Evidence.Seen(5, null));
    assertThat(check(history)).isEmpty();
  }

  @Test
  void aTurnTakenOutOrAddedIsFound() {
    assertThat(check(history.without(3))).anyMatch(line -> line.contains("answered 7 turns"));
    turns.add(turns.get(7));
    assertThat(check(history)).anyMatch(line -> line.contains("answered 9 turns"));
  }

  @Test
  void anAnswerFromAnotherStateIsFound() {
    turns.set(2, new ClientHistory.Answered(turns.get(2).action(), 0));
    assertThat(check(history)).singleElement().asString().contains("answer at turn 3");
  }

  @Test
  void aStreamThatRepeatsOrStopsShortIsFound() {
    stream.remove(7);
    assertThat(check(history)).singleElement().asString().contains("streamed to turn 7 of 8");
    stream.add(2, stream.get(1));
    assertThat(check(history)).singleElement().asString().contains("after turn 2");
  }

  @Test
  void aDungeonHandedOutTwiceIsFound() {
    replays.put("h", replays.get("g"));
    assertThat(check(history)).containsExactly("game h has the dungeon of g");
  }

  @Test
  void booksThatDisagreeAreFound() {
    var evidence =
        new Evidence(
            Map.of(), Map.of("g", stream), List.of("g", "orphan"), ONCE, TWICE, 2, NONE, ONCE);
    assertThat(Checker.violations(List.of(history), evidence))
        .containsExactly(
            "game g has no replay",
            "game orphan is in its agent's list, but no bot was told of it",
            "game g is 2 times in the leaderboard's results",
            "game g is 0 times in the quota ledger",
            "the board counts 2 games of 1",
            "game g is stuck",
            "game g still holds its slot");
  }

  private List<String> check(ClientHistory told) {
    return Checker.violations(
        List.of(told), new Evidence(replays, Map.of("g", stream), ONCE, NONE, ONCE, 1, ONCE, NONE));
  }
}
