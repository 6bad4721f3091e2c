package dev.undercroft.engine;

import org.jspecify.annotations.Nullable;

/**
 * All that is needed to load a game's rules anywhere.
 *
 * @param id the name and version, such as {@code classic@1}
 * @param pack an operator's whole content pack as one text, or null for a built-in ruleset
 */
public record RulesetRef(String id, @Nullable String pack) {
  /** The ruleset of trials. An operator's pack may have the same id, and is then no such thing. */
  public static final RulesetRef TRIALS = new RulesetRef("trials@1", null);
}
