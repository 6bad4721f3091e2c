package dev.undercroft.engine.kinds;

import java.util.List;
import java.util.Locale;

/** Something that an item, a trap or a monster's blow does to a creature. */
public sealed interface Effect {
  record Heal(int points) implements Effect {}

  record Hurt(int points) implements Effect {}

  record Inflict(Status status, int turns) implements Effect {}

  record Cure(Status status) implements Effect {}

  record Feed(int turns) implements Effect {}

  record Refuel(int turns) implements Effect {}

  /** A lasting gain. */
  record Raise(Stat stat, int points) implements Effect {}

  /** Moves the player to a far tile that could have been reached on foot. */
  record Teleport() implements Effect {}

  /** Shows the floor's terrain. */
  record MapFloor() implements Effect {}

  /** Identifies everything in the pack. */
  record Identify() implements Effect {}

  /** Wakes and draws the monsters within the radius. */
  record Noise(int radius) implements Effect {}

  /** Applies effects to every monster that the player sees within the radius. */
  record Burst(int radius, List<Effect> effects) implements Effect {}

  record Chance(int percent, List<Effect> effects) implements Effect {}

  enum Stat {
    MAX_HP,
    ATTACK,
    DEFENSE;

    public String words() {
      return this == MAX_HP ? "maximum hp" : name().toLowerCase(Locale.ROOT);
    }
  }
}
