package dev.undercroft.spectator.live;

import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.spectator.playback.Playback;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One watched game. One thread plays it forward; viewers read new turns on their event loops.
 * Nothing is kept for a viewer, so a slow one costs neither time nor memory.
 */
final class Broadcast {
  private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();

  private final Pace pace;

  /** Only the thread that plays the game forward uses this. */
  private Playback playback;

  private PublicGame game;
  private Playback.Snapshot snapshot;
  private Backlog backlog;
  private Backlog calls;
  private @Nullable Buffer wholeFrame;
  private boolean broken;

  Broadcast(PublicGame game, Playback playback, Pace pace) {
    this.pace = pace;
    this.game = game;
    this.playback = playback;
    this.snapshot = playback.snapshot();
    this.backlog = new Backlog(playback.turn());
    this.calls = new Backlog(game.calls());
  }

  Pace pace() {
    return pace;
  }

  /** Keeps both backlogs together within this. */
  synchronized void trimTo(long bytes) {
    calls.trim(System.nanoTime(), bytes / 2);
    backlog.trim(System.nanoTime(), bytes - calls.bytes());
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void stopListening(Runnable listener) {
    listeners.remove(listener);
  }

  /** Takes the game's latest row, and any calls and turns that follow those shown so far. */
  void advance(PublicGame latest, List<ListedCall> newCalls, List<Replay.Turn> turns) {
    List<Buffer> events = new ArrayList<>(turns.size());
    turns.forEach(turn -> events.add(StreamEvents.turn(playback.play(turn))));
    List<Buffer> callEvents =
        newCalls.stream().map(call -> StreamEvents.call(latest.gameId(), call)).toList();
    boolean changed;
    synchronized (this) {
      long now = System.nanoTime();
      changed = !events.isEmpty() || !callEvents.isEmpty() || !latest.equals(game);
      events.forEach(event -> backlog.add(event, now));
      backlog.trim(now);
      callEvents.forEach(event -> calls.add(event, now));
      calls.trim(now);
      if (changed) {
        show(latest);
      }
    }
    if (changed) {
      listeners.forEach(Runnable::run);
    }
  }

  /** Skips every viewer ahead to the turn of a later playback. */
  void jump(PublicGame latest, Playback later) {
    playback = later;
    synchronized (this) {
      backlog = new Backlog(later.turn());
      calls = new Backlog(latest.calls());
      show(latest);
    }
    listeners.forEach(Runnable::run);
  }

  /** The game cannot be played any further, so its viewers are disconnected. */
  void markBroken() {
    synchronized (this) {
      broken = true;
    }
    listeners.forEach(Runnable::run);
  }

  private void show(PublicGame latest) {
    game = latest;
    snapshot = playback.snapshot();
    wholeFrame = null;
  }

  synchronized PublicGame game() {
    return game;
  }

  synchronized int turn() {
    return snapshot.turn();
  }

  synchronized int calls() {
    return calls.end();
  }

  synchronized boolean isBroken() {
    return broken;
  }

  synchronized boolean reachesBackTo(int turn) {
    return backlog.reachesBackTo(turn);
  }

  synchronized int backlogBytes() {
    return backlog.bytes() + calls.bytes();
  }

  /** The next calls for a viewer that has had this many. One that has fallen behind skips some. */
  synchronized @Nullable Chunk callsAfter(int count) {
    int from = Math.max(count, calls.start());
    return from < calls.end() ? calls.after(from) : null;
  }

  /** What a viewer at this turn should get next, if anything. */
  synchronized @Nullable Chunk after(int turn, boolean wholeFramesOnly) {
    if (turn >= snapshot.turn()) {
      boolean over =
          game.finished() && snapshot.turn() == game.turn() && calls.end() == game.calls();
      return over ? new Chunk(StreamEvents.end(game), turn, true) : null;
    }
    if (!wholeFramesOnly && backlog.reachesBackTo(turn)) {
      return backlog.after(turn);
    }
    if (wholeFrame == null) {
      wholeFrame = StreamEvents.frame(snapshot.event(game));
    }
    return new Chunk(wholeFrame, snapshot.turn(), false);
  }
}
