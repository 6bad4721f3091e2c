package dev.undercroft.spectator.live;

import org.jspecify.annotations.Nullable;

/** One viewer's position in one game. */
final class Subscription {
  /** The turn of a viewer that has no picture yet. */
  static final int NO_TURN = -1;

  private final Broadcast broadcast;
  private final boolean throttled;
  private int turn;
  private boolean resuming;

  /** A throttled subscription gets whole frames alone, on its viewer's timer. */
  Subscription(Broadcast broadcast, int turn, boolean throttled) {
    this.throttled = throttled;
    this.broadcast = broadcast;
    this.turn = turn;
    this.resuming = turn != NO_TURN && !throttled;
  }

  boolean isThrottled() {
    return throttled;
  }

  Broadcast broadcast() {
    return broadcast;
  }

  int turn() {
    return turn;
  }

  /**
   * Whether the next turns must be played again for this viewer alone. A viewer that resumes gets
   * every turn that it missed; one that fell behind while connected is skipped ahead.
   */
  boolean needsMissedTurns() {
    resuming =
        resuming
            && !broadcast.reachesBackTo(turn)
            && broadcast.turn() - turn <= Broadcasts.MAX_TURNS_BEHIND;
    return resuming;
  }

  @Nullable Chunk next() {
    return broadcast.after(turn, throttled);
  }

  void received(Chunk chunk) {
    turn = chunk.turn();
  }
}
