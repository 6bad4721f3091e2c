package dev.undercroft.spectator.playback;

import dev.undercroft.engine.Game;
import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.views.frame.Frame;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.wire.ActionJson;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Plays a game forward, and gives each turn as an event. It is not thread-safe. */
public final class Playback {
  private final UUID gameId;
  private final Game game;
  private final boolean revealed;
  private Snapshot snapshot;

  /** One turn's picture, and the action that led to it. Any thread may use it. */
  public record Snapshot(int turn, Frame frame, Replay.@Nullable Turn cause, int repeats) {
    public FrameEvent event(PublicGame listed) {
      return new FrameEvent(
          listed.gameId(),
          turn,
          cause == null ? null : ActionJson.write(cause.action()),
          cause == null || listed.reasoningHidden() ? null : cause.reasoning(),
          repeats,
          listed,
          frame.json());
    }
  }

  Playback(UUID gameId, Game game, Replay.@Nullable Turn cause, int repeats, boolean revealed) {
    this.gameId = gameId;
    this.game = game;
    this.revealed = revealed;
    this.snapshot = new Snapshot(game.turn(), frameOf(game, revealed), cause, repeats);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public int turn() {
    return snapshot.turn();
  }

  public TurnEvent play(Replay.Turn turn) {
    Frame before = snapshot.frame();
    game.play(turn.action());
    Replay.Turn last = snapshot.cause();
    int repeats = last != null && last.action().equals(turn.action()) ? snapshot.repeats() + 1 : 1;
    snapshot = new Snapshot(game.turn(), frameOf(game, revealed), turn, repeats);
    return new TurnEvent(
        gameId,
        game.turn(),
        ActionJson.write(turn.action()),
        turn.reasoning(),
        snapshot.frame().changeFrom(before));
  }

  private static Frame frameOf(Game game, boolean revealed) {
    return revealed ? Frames.revealed(game) : Frames.of(game.knowledge());
  }
}
