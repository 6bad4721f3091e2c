package dev.undercroft.cli.bench.faults;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.views.wire.ObservationJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares what bots were told with what the arena kept. */
public final class Checker {
  private final Evidence evidence;
  private final List<String> violations = new ArrayList<>();

  private Checker(Evidence evidence) {
    this.evidence = evidence;
  }

  /** One line for each broken promise. */
  public static List<String> violations(List<ClientHistory> histories, Evidence evidence) {
    var checker = new Checker(evidence);
    histories.forEach(checker::checkReplay);
    histories.forEach(checker::checkStream);
    checker.checkBooks(histories.stream().map(ClientHistory::gameId).toList());
    checker.checkDungeons();
    return checker.violations;
  }

  /** The same for games that have a replay, but no stream, slot or rank of their own. */
  static List<String> violationsOfReplays(
      List<ClientHistory> histories, Map<String, Replay> replays) {
    List<String> none = List.of();
    var checker = new Checker(new Evidence(replays, Map.of(), none, none, none, 0, none, none));
    histories.forEach(checker::checkReplay);
    checker.checkDungeons();
    return checker.violations;
  }

  private void checkReplay(ClientHistory history) {
    Replay replay = evidence.replays().get(history.gameId());
    if (replay == null) {
      report(history.gameId(), "has no replay");
    } else if (!replay.actions().equals(history.actions())) {
      report(
          history.gameId(),
          "was answered %d turns, and its replay has %d that differ"
              .formatted(history.turns().size(), replay.turns().size()));
    } else if (!replay.outcome().equals(history.outcome())) {
      report(
          history.gameId(),
          "ended as " + history.outcome() + ", but its replay as " + replay.outcome());
    } else {
      checkAnswers(history, replay.source());
    }
  }

  /** Equal lists of actions are not enough: an answer may have come from a state that was lost. */
  private void checkAnswers(ClientHistory history, DungeonSource source) {
    Ruleset ruleset = Rulesets.load(source.ruleset());
    Game game = Game.start(ruleset, Dungeons.make(ruleset, source));
    for (ClientHistory.Answered turn : history.turns()) {
      game.play(turn.action());
      if (Arrays.hashCode(ObservationJson.answer(game.knowledge())) != turn.answerHash()) {
        report(
            history.gameId(),
            "got an answer at turn " + game.turn() + " that its replay does not give");
        return;
      }
    }
  }

  private void checkStream(ClientHistory history) {
    List<Action> actions = history.actions();
    int turn = 0;
    for (Evidence.Seen seen : evidence.streams().getOrDefault(history.gameId(), List.of())) {
      boolean follows =
          seen.action() == null
              ? seen.turn() >= turn
              : seen.turn() == turn + 1
                  && turn < actions.size()
                  && actions.get(turn).equals(seen.action());
      if (!follows) {
        report(history.gameId(), "was streamed with " + seen + " after turn " + turn);
        return;
      }
      turn = seen.turn();
    }
    if (turn != actions.size()) {
      report(history.gameId(), "was streamed to turn " + turn + " of " + actions.size());
    }
  }

  private void checkBooks(List<String> played) {
    checkEachOnce(played, evidence.listed(), "its agent's list");
    checkEachOnce(played, evidence.ranked(), "the leaderboard's results");
    checkEachOnce(played, evidence.charged(), "the quota ledger");
    if (evidence.counted() != played.size()) {
      violations.add("the board counts " + evidence.counted() + " games of " + played.size());
    }
    evidence.running().forEach(gameId -> report(gameId, "is stuck"));
    evidence.holdingSlots().forEach(gameId -> report(gameId, "still holds its slot"));
  }

  private void checkEachOnce(List<String> played, List<String> found, String place) {
    for (String gameId : played) {
      int times = Collections.frequency(found, gameId);
      if (times != 1) {
        report(gameId, "is " + times + " times in " + place);
      }
    }
    found.stream()
        .filter(gameId -> !played.contains(gameId))
        .forEach(gameId -> report(gameId, "is in " + place + ", but no bot was told of it"));
  }

  private void checkDungeons() {
    Map<String, String> gameBySeed = new HashMap<>();
    new TreeMap<>(evidence.replays())
        .forEach(
            (gameId, replay) -> {
              String other = gameBySeed.put(replay.source().seed(), gameId);
              if (other != null) {
                report(gameId, "has the dungeon of " + other);
              }
            });
  }

  private void report(String gameId, String violation) {
    violations.add("game " + gameId + " " + violation);
  }
}
