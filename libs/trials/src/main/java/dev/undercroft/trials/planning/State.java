package dev.undercroft.trials.planning;

import java.util.List;

/**
 * One position of a puzzle. A rough search cuts corners that seldom matter, and an exact one finds
 * every win that the turns allow.
 */
public interface State<S extends State<S>> {
  long player();

  /** The tiles that can be walked over without changing anything. */
  long open();

  boolean solved();

  /** Roughly how many turns it looks from solved. */
  int estimate();

  /** What can be done next, but for what is plainly lost. */
  List<Option<S>> options(boolean exact);

  /** A hash that is the same for positions that the search need not tell apart. */
  long key(boolean exact);
}
