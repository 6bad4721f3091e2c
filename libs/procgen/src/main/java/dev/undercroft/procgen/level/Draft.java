package dev.undercroft.procgen.level;

import dev.undercroft.engine.Ruleset;

/** One level of a file: found, but not yet checked. */
interface Draft {
  /** Throws {@link BadInput}, with the line, if the level cannot be read any further. */
  Level build(Ruleset ruleset, Findings findings);
}
