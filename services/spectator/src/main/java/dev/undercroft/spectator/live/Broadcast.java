package dev.undercroft.spectator.live;

import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.recording.Reel;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One watched game. One thread plays it on; viewers, on their event loops, take what they lack.
 * Nothing is kept for a viewer, so a slow one costs neither time nor memory.
 */
final class Broadcast {
  private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();

  /** Only the thread that plays the game on uses this. */
  private Reel reel;

  private PublicGame game;
  private Reel.Still still;
  private Backlog backlog;
  private @Nullable Buffer wholeFrame;
  private boolean broken;

  Broadcast(PublicGame game, Reel reel) {
    this.game = game;
    this.reel = reel;
    this.still = reel.still();
    this.backlog = new Backlog(reel.turn());
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void stopListening(Runnable listener) {
    listeners.remove(listener);
  }

  /** Takes the game's latest row, and any turns that follow those played so far. */
  void advance(PublicGame latest, List<Replay.Turn> turns) {
    List<Buffer> events = new ArrayList<>(turns.size());
    turns.forEach(turn -> events.add(StreamEvents.turn(reel.play(turn))));
    boolean changed;
    synchronized (this) {
      long now = System.nanoTime();
      changed = !events.isEmpty() || !latest.equals(game);
      events.forEach(event -> backlog.add(event, now));
      backlog.trim(now);
      if (changed) {
        show(latest);
      }
    }
    if (changed) {
      listeners.forEach(Runnable::run);
    }
  }

  /** Leaves out the turns up to a reel's, which skips every viewer ahead. */
  void jump(PublicGame latest, Reel later) {
    reel = later;
    synchronized (this) {
      backlog = new Backlog(later.turn());
      show(latest);
    }
    listeners.forEach(Runnable::run);
  }

  /** The game cannot be played on, so its viewers are let go. */
  void breakOff() {
    synchronized (this) {
      broken = true;
    }
    listeners.forEach(Runnable::run);
  }

  private void show(PublicGame latest) {
    game = latest;
    still = reel.still();
    wholeFrame = null;
  }

  synchronized PublicGame game() {
    return game;
  }

  synchronized int turn() {
    return still.turn();
  }

  synchronized boolean isBroken() {
    return broken;
  }

  synchronized boolean reachesBackTo(int turn) {
    return backlog.reachesBackTo(turn);
  }

  synchronized int backlogBytes() {
    return backlog.bytes();
  }

  /** What a viewer at this turn should get next, if anything. */
  synchronized @Nullable Delivery after(int turn, boolean wholeFramesOnly) {
    if (turn >= still.turn()) {
      boolean over = game.finished() && still.turn() == game.turn();
      return over ? new Delivery(StreamEvents.end(game), turn, true) : null;
    }
    if (!wholeFramesOnly && backlog.reachesBackTo(turn)) {
      return backlog.after(turn);
    }
    if (wholeFrame == null) {
      wholeFrame = StreamEvents.frame(still.json(game));
    }
    return new Delivery(wholeFrame, still.turn(), false);
  }
}
