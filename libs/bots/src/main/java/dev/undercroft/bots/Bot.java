package dev.undercroft.bots;

import dev.undercroft.views.wire.Observation;

/** A player of one game. It is shown each observation once, in order, and remembers for itself. */
public interface Bot {
  Decision decide(Observation observation);
}
