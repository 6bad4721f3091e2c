package dev.undercroft.ranking.exam;

import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.trials.Trials;
import java.util.List;

/** A family of trials, as far as an exam needs to know it. */
public record Subject(String family, Ability ability, int levels) {
  /** Every family of {@code trials@1}. */
  public static List<Subject> all() {
    return Trials.FAMILIES.stream()
        .map(family -> new Subject(family.name(), family.ability(), family.levels()))
        .toList();
  }
}
