package dev.undercroft.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which trial a game is. An exam's trial is ranked, and any other is practice.
 *
 * @param level from 1
 * @param examId null for a practice trial
 * @param number its place in the exam, from 1; 0 for a practice trial
 */
public record TrialTag(String family, int level, @Nullable UUID examId, int number) {

  /** A trial that belongs to no exam. */
  public static TrialTag practice(String family, int level) {
    return new TrialTag(family, level, null, 0);
  }
}
