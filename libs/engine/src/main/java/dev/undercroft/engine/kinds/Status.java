package dev.undercroft.engine.kinds;

import java.util.List;
import java.util.Locale;

/** A passing condition of the player or a monster. */
public enum Status {
  /** Loses a hit point a turn. */
  POISONED,
  /** Loses two hit points a turn; a turn spent waiting beats the flames out. */
  BURNING,
  /** Loses its turns until it is hurt. */
  ASLEEP,
  /** Half of its steps go astray. */
  CONFUSED,
  /** Acts twice as often. */
  HASTED,
  /** Acts half as often. */
  SLOWED,
  /** A monster runs from the player. */
  AFRAID,
  /** The player is seen only from the next tile. */
  HIDDEN;

  public static final List<Status> ALL = List.of(values());
  public static final int MAX_TURNS = 250;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
