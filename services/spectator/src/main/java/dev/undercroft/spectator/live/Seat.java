package dev.undercroft.spectator.live;

import org.jspecify.annotations.Nullable;

/** How far one viewer has come in one game. */
final class Seat {
  /** The turn of a viewer that has no picture yet. */
  static final int NO_TURN = -1;

  private final Broadcast broadcast;
  private final boolean paced;
  private int turn;
  private boolean resuming;

  /** A paced seat gets whole frames alone, and only when its viewer's clock ticks. */
  Seat(Broadcast broadcast, int turn, boolean paced) {
    this.paced = paced;
    this.broadcast = broadcast;
    this.turn = turn;
    this.resuming = turn != NO_TURN && !paced;
  }

  boolean isPaced() {
    return paced;
  }

  Broadcast broadcast() {
    return broadcast;
  }

  int turn() {
    return turn;
  }

  /**
   * Whether the next turns must be played again for this viewer alone. One that resumes is owed
   * every turn; one that fell behind while connected is too slow for them.
   */
  boolean isOwedOldTurns() {
    resuming =
        resuming
            && !broadcast.reachesBackTo(turn)
            && broadcast.turn() - turn <= Broadcasts.MAX_TURNS_BEHIND;
    return resuming;
  }

  @Nullable Delivery next() {
    return broadcast.after(turn, paced);
  }

  void received(Delivery delivery) {
    turn = delivery.turn();
  }
}
