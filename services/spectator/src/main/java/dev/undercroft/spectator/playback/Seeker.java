package dev.undercroft.spectator.playback;

import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import jakarta.inject.Singleton;
import java.util.List;

/** Seeks to a turn of a stored game. */
@Singleton
public class Seeker {
  private final Recordings recordings;

  /** A playback at some turn, and the next turns to play on it. */
  public record Segment(Playback playback, List<Replay.Turn> turns) {}

  Seeker(Recordings recordings) {
    this.recordings = recordings;
  }

  /** As the player saw it. A turn beyond the last means the last. */
  public Segment seen(PublicGame game, int from, int count) {
    return segment(game, from, count, false);
  }

  /** With the whole map, and what each monster knew. */
  public Segment revealed(PublicGame game, int from, int count) {
    if (!game.finished()) {
      throw new IllegalStateException("A running game is never revealed");
    }
    return segment(game, from, count, true);
  }

  private Segment segment(PublicGame game, int from, int count, boolean revealed) {
    SeekableGame seekable = recordings.of(game);
    int first = Math.min(from, seekable.lastTurn());
    int last = Math.min(first + count, seekable.lastTurn());
    int before = Math.max(0, first - 1);
    List<Replay.Turn> turns =
        recordings.withReasoning(game, before, seekable.actions().subList(before, last));
    Replay.Turn cause = first == 0 ? null : turns.get(0);
    return new Segment(
        new Playback(
            game.gameId(), seekable.gameAt(first), cause, seekable.repeatsAt(first), revealed),
        turns.subList(first - before, turns.size()));
  }
}
