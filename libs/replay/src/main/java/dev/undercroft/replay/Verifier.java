package dev.undercroft.replay;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes a replay's dungeon again, plays its actions again, and compares the result. */
public final class Verifier {
  private final BiFunction<Ruleset, DungeonSource, Dungeon> dungeons;

  public Verifier(BiFunction<Ruleset, DungeonSource, Dungeon> dungeons) {
    this.dungeons = dungeons;
  }

  /**
   * Plays the replay.
   *
   * @throws dev.undercroft.engine.BadInput if its ruleset, pack or level cannot be loaded
   */
  public Verdict verify(Replay replay) {
    Ruleset ruleset = Rulesets.load(replay.source().ruleset());
    Game game = Game.start(ruleset, dungeons.apply(ruleset, replay.source()));
    return new Verdict(game, firstDifference(replay, game));
  }

  private static @Nullable String firstDifference(Replay replay, Game game) {
    String seedHash = Seeds.hash(replay.source().seed());
    if (!seedHash.equals(replay.seedHash())) {
      return differs("seedHash", replay.seedHash(), "its seed gives", seedHash);
    }
    for (Replay.Turn turn : replay.turns()) {
      if (game.outcome() instanceof Outcome.Ended) {
        return "actions: the replay has %s, but the game is over by then, with %s"
            .formatted(replay.turns().size(), describe(game));
      }
      game.play(turn.action());
    }
    // An abandon or a time-out comes from outside the rules, so no action stands for it.
    if (game.outcome() instanceof Outcome.InProgress && !replay.outcome().ending().completed()) {
      game.end(replay.outcome().ending());
    }
    String difference = resultDifference(replay, game);
    return difference == null ? callsDifference(replay) : difference;
  }

  /** Only their places are checked: how a reply is read and what a macro does may improve. */
  private static @Nullable String callsDifference(Replay replay) {
    long next = 0;
    for (int i = 0; i < replay.calls().size(); i++) {
      Call call = replay.calls().get(i);
      boolean overlaps = call.turn() < next;
      next = (long) call.turn() + call.turnsPlayed();
      if (overlaps || next > replay.turns().size() || (call.miss() && call.turnsPlayed() > 0)) {
        return "calls: call %s claims %s turns from turn %s, which do not fit the actions"
            .formatted(i + 1, call.turnsPlayed(), call.turn());
      }
    }
    return null;
  }

  private static @Nullable String resultDifference(Replay replay, Game game) {
    if (!game.outcome().equals(replay.outcome())) {
      return differs("outcome", describe(replay.outcome()), "its actions give", describe(game));
    }
    if (game.score() != replay.score()) {
      return differs("score", replay.score(), "its actions give", game.score());
    }
    String claimed = replay.stateHash();
    if (claimed != null && !claimed.equals(game.stateHash())) {
      return differs("stateHash", claimed, "its actions give", game.stateHash());
    }
    return null;
  }

  private static String differs(String field, Object claimed, String source, Object found) {
    return field + ": the replay claims " + claimed + ", but " + source + " " + found;
  }

  private static String describe(Game game) {
    return game.outcome() instanceof Outcome.Ended ended
        ? describe(ended)
        : "a game still running on floor " + game.floor() + " after " + game.turn() + " turns";
  }

  /** An ending in words, such as "death on floor 3 after 412 turns". */
  public static String describe(Outcome.Ended ended) {
    return "%s on floor %s after %s turns"
        .formatted(OutcomeJson.word(ended.ending()), ended.floor(), ended.turns());
  }
}
