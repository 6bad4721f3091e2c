package dev.undercroft.spectator.recording;

import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import jakarta.inject.Singleton;
import java.util.List;

/** Winds a game to a turn. */
@Singleton
public class Projector {
  private final Recordings recordings;

  /** A reel, and some of the turns that it has yet to play. */
  public record Stretch(Reel reel, List<Replay.Turn> turns) {}

  Projector(Recordings recordings) {
    this.recordings = recordings;
  }

  /** As the player saw it. A turn beyond the last means the last. */
  public Stretch seen(PublicGame game, int from, int count) {
    return stretch(game, from, count, false);
  }

  /** With the whole map, and what each monster knew. */
  public Stretch revealed(PublicGame game, int from, int count) {
    if (!game.finished()) {
      throw new IllegalStateException("A running game is never revealed");
    }
    return stretch(game, from, count, true);
  }

  private Stretch stretch(PublicGame game, int from, int count, boolean revealed) {
    Recording recording = recordings.of(game);
    int first = Math.min(from, recording.lastTurn());
    int last = Math.min(first + count, recording.lastTurn());
    int before = Math.max(0, first - 1);
    List<Replay.Turn> turns =
        recordings.withReasoning(game, before, recording.actions().subList(before, last));
    Replay.Turn cause = first == 0 ? null : turns.get(0);
    return new Stretch(
        new Reel(game.id(), recording.gameAt(first), cause, revealed),
        turns.subList(first - before, turns.size()));
  }
}
