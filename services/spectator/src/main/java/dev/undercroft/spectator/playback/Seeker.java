package dev.undercroft.spectator.playback;

import dev.undercroft.engine.Action;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import jakarta.inject.Singleton;
import java.util.List;

/** Seeks to a turn of a stored game. */
@Singleton
public class Seeker {
  /**
   * A revealed frame reads the whole game, monsters' memories included: about two seconds' worth.
   */
  private static final int MAX_REVEALED_BYTES = 100 << 20;

  private final Recordings recordings;

  /** A playback at some turn, and the next turns to play on it. */
  public record Segment(Playback playback, List<Replay.Turn> turns) {}

  Seeker(Recordings recordings) {
    this.recordings = recordings;
  }

  /** As the player saw it. A turn beyond the last means the last. */
  public Segment seen(PublicGame game, int from, int count, RequestCost cost) {
    return segment(game, from, count, false, cost);
  }

  /** With the whole map, and what each monster knew. */
  public Segment revealed(PublicGame game, int from, int count, RequestCost cost) {
    if (!game.finished()) {
      throw new IllegalStateException("A running game is never revealed");
    }
    SeekableGame seekable = recordings.of(game);
    int most = MAX_REVEALED_BYTES / seekable.gameBytes();
    if (Math.min(count, seekable.lastTurn() - from) > most) {
      throw ApiError.of(
              413, "This game is too heavy to reveal more than " + most + " turns at once.")
          .with("budget", "cpu");
    }
    return segment(game, from, count, true, cost);
  }

  /** Other actions than its player's, from a turn of a finished game. */
  public Segment playedInstead(
      PublicGame game, int from, List<Action> actions, boolean revealed, RequestCost cost) {
    if (!game.finished()) {
      throw new IllegalStateException("Other actions would give away a running game's secrets");
    }
    return new Segment(
        new Playback(game.gameId(), recordings.of(game).gameAt(from, cost), null, 0, revealed),
        actions.stream().map(action -> new Replay.Turn(action, null)).toList());
  }

  private Segment segment(
      PublicGame game, int from, int count, boolean revealed, RequestCost cost) {
    SeekableGame seekable = recordings.of(game);
    int first = Math.min(from, seekable.lastTurn());
    int last = Math.min(first + count, seekable.lastTurn());
    int before = Math.max(0, first - 1);
    List<Replay.Turn> turns =
        recordings.withReasoning(game, before, seekable.actions().subList(before, last));
    Replay.Turn cause = first == 0 ? null : turns.get(0);
    return new Segment(
        new Playback(
            game.gameId(),
            seekable.gameAt(first, cost),
            cause,
            seekable.repeatsAt(first),
            revealed),
        turns.subList(first - before, turns.size()));
  }
}
