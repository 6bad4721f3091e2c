package dev.undercroft.replay;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.views.input.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished game: all that is needed to play it again, and the result that it claims.
 *
 * @param seedHash the hash that was public while the game ran
 * @param stateHash the hash of the game's last state; a replay without one is checked on the rest
 * @param calls every input, in order. Turns played through the contract's action route have none
 */
public record Replay(
    DungeonSource source,
    String seedHash,
    List<Turn> turns,
    Outcome.Ended outcome,
    int score,
    @Nullable String stateHash,
    Origin origin,
    Track track,
    List<Call> calls) {

  /** An action, and what the agent said with it. */
  public record Turn(Action action, @Nullable String reasoning) {}

  /**
   * Who played, and on what terms. Playing the game again cannot prove any of this.
   *
   * @param assisted whether a macro played any turn
   */
  public record Origin(
      @Nullable String gameId,
      @Nullable String agent,
      @Nullable String modelId,
      boolean ranked,
      boolean assisted,
      @Nullable Fork forkedFrom) {

    /** A game played with no server. */
    public static Origin local(@Nullable String agent) {
      return new Origin(null, agent, null, false, false, null);
    }
  }

  /** The game and turn that a fork began from. */
  public record Fork(String gameId, int turn) {}

  public Replay {
    turns = List.copyOf(turns);
    calls = List.copyOf(calls);
  }

  /** A replay on the guided track, with no calls. */
  public Replay(
      DungeonSource source,
      String seedHash,
      List<Turn> turns,
      Outcome.Ended outcome,
      int score,
      @Nullable String stateHash,
      Origin origin) {
    this(source, seedHash, turns, outcome, score, stateHash, origin, Track.GUIDED, List.of());
  }

  /** A replay whose seed hash is that of its seed. */
  public Replay(
      DungeonSource source,
      List<Turn> turns,
      Outcome.Ended outcome,
      int score,
      @Nullable String stateHash,
      Origin origin) {
    this(source, Seeds.hash(source.seed()), turns, outcome, score, stateHash, origin);
  }

  /** The replay of a game that has ended after these turns. */
  public static Replay of(DungeonSource source, List<Turn> turns, Game game, Origin origin) {
    if (game.outcome() instanceof Outcome.Ended ended) {
      return new Replay(source, turns, ended, game.score(), game.stateHash(), origin);
    }
    throw new IllegalArgumentException("A game has no replay until it ends");
  }

  /** The same game, as played on this track by these calls. */
  public Replay playedBy(Track on, List<Call> made) {
    return new Replay(source, seedHash, turns, outcome, score, stateHash, origin, on, made);
  }

  public List<Action> actions() {
    return turns.stream().map(Turn::action).toList();
  }
}
