package dev.undercroft.engine.kinds;

import dev.undercroft.engine.BadInput;

/**
 * Which revision a ruleset uses of each thing that is code or a shipped file, and so cannot lie in
 * its YAML. A released revision never changes: a better generator or bot is the next revision.
 *
 * @param generators the map generators, their samples, and how floors are furnished
 * @param vaults ready-made vaults, strongrooms, boulder puzzles and mines
 * @param names the names of dungeons, floors, monsters and artefacts
 * @param lessons the maps of the teaching levels
 * @param bots the reference bots, whose scores are par and the baselines
 */
public record Revisions(int generators, int vaults, int names, int lessons, int bots) {
  /** Those of every ruleset that names none. */
  public static final Revisions FIRST = new Revisions(1, 1, 1, 1, 1);

  /** The highest that this release has. */
  public static final Revisions NEWEST = new Revisions(1, 1, 1, 2, 1);

  /** For the code that picks an implementation, when it has none for a revision. */
  public static BadInput lacking(String what, int revision) {
    return new BadInput("this release has no revision " + revision + " of the " + what);
  }
}
