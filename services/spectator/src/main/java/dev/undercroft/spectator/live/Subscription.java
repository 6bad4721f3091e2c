package dev.undercroft.spectator.live;

import org.jspecify.annotations.Nullable;

/** One viewer's position in one game. */
final class Subscription {
  /** The turn of a viewer that has no picture yet. */
  static final int NO_TURN = -1;

  private final Broadcast broadcast;
  private final boolean throttled;
  private final boolean withCalls;
  private int turn;
  private int calls;
  private boolean resuming;

  /** A throttled subscription gets whole frames alone, on its viewer's timer. */
  Subscription(Broadcast broadcast, int turn, boolean throttled, boolean withCalls) {
    this.withCalls = withCalls && !throttled;
    this.calls = broadcast.calls();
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
            && broadcast.turn() - turn <= broadcast.pace().maxTurnsBehind();
    return resuming;
  }

  @Nullable Chunk next() {
    // One lock over both questions, so that no turn or ending gets ahead of its call.
    synchronized (broadcast) {
      Chunk newCalls = withCalls && turn != NO_TURN ? broadcast.callsAfter(calls) : null;
      if (newCalls == null) {
        return broadcast.after(turn, throttled);
      }
      calls = newCalls.position();
      return new Chunk(newCalls.events(), turn, false);
    }
  }

  void received(Chunk chunk) {
    turn = chunk.position();
  }
}
