package dev.undercroft.content;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import java.nio.file.Path;
import java.util.List;

/** The rulesets on offer: the built-in ones, and an operator's content packs. */
public final class Rulesets {
  private final List<Ruleset> all;

  private Rulesets(List<Ruleset> all) {
    this.all = all;
  }

  public static Rulesets builtIn() {
    return new Rulesets(List.of());
  }

  /** The built-in rulesets and the packs in a folder, which need not exist. */
  public static Rulesets withPacks(Path folder) {
    return builtIn();
  }

  /** The ruleset that a game began with. */
  public static Ruleset load(RulesetRef ref) {
    return builtIn().named(ref.id());
  }

  /** By {@code classic@1}, or by {@code classic} for the newest version. */
  @SuppressWarnings("DoNotCallSuggester")
  public Ruleset named(String name) {
    throw new BadInput("unknown ruleset " + name);
  }

  public List<Ruleset> all() {
    return all;
  }
}
