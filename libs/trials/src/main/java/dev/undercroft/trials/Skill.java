package dev.undercroft.trials;

/** The players that every family has. All but the solver are there to show that levels are real. */
public enum Skill {
  /** Passes every trial. */
  SOLVER,
  /** The solver with less depth or memory. */
  STRONG,
  /** With less again. */
  MIDDLING,
  /** With least. */
  WEAK,
  /** The solver without the ability that the family tests. */
  DENIED,
  /** Does what looks best now. */
  GREEDY
}
