package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Mind;
import org.jspecify.annotations.Nullable;

/** One skill. A bot asks its tactics in order, and the first that has an answer takes the turn. */
public interface Tactic {
  @Nullable Decision decide(Mind mind);

  /** One that decides from now on as this would. A tactic that remembers anything overrides it. */
  default Tactic copy() {
    return this;
  }
}
