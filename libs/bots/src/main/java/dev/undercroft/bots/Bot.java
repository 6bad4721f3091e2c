package dev.undercroft.bots;

import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.Observer;

/** A player of one game. It is shown each observation once, in order, and remembers for itself. */
public interface Bot {
  Decision decide(Observation observation);

  /**
   * Decides as from the whole observation. The reference bots are much quicker this way, since they
   * skip the tiles that have not changed.
   */
  default Decision decide(Observer observer) {
    return decide(observer.whole());
  }
}
