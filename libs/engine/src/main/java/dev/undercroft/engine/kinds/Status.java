package dev.undercroft.engine.kinds;

import java.util.List;
import java.util.Locale;

/** A passing condition of the player or a monster. */
public enum Status {
  /** Loses hit points on each turn. */
  POISONED,
  /** Loses hit points on each turn, until the flames are beaten out. */
  BURNING,
  /** Loses its turns until it is hurt. */
  ASLEEP,
  /** Some of its steps go astray. */
  CONFUSED,
  /** Acts twice as often. */
  HASTED,
  /** Acts half as often. */
  SLOWED,
  /** A monster runs from the player. */
  AFRAID,
  /** The player is seen only from close by. */
  HIDDEN;

  public static final List<Status> ALL = List.of(values());
  public static final int MAX_TURNS = 250;

  /** How quickly a creature acts, where 2 is the usual. */
  public static int pace(boolean hasted, boolean slowed) {
    return (hasted ? 4 : 2) / (slowed ? 2 : 1);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name that its damage is put down to. */
  public String cause() {
    return this == POISONED ? "poison" : this == BURNING ? "fire" : word();
  }
}
