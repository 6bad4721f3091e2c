package dev.undercroft.bots;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.views.wire.Observation;

/** A player of one game. It is shown each observation once, in order, and remembers for itself. */
public interface Bot {
  Decision decide(Observation observation);

  /**
   * Decides as from the observation of this knowledge. The reference bots are much quicker this
   * way, since they skip the tiles that have not changed.
   */
  default Decision decide(Knowledge knowledge) {
    return decide(Observation.of(knowledge));
  }
}
