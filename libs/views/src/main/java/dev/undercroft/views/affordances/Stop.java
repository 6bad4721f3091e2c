package dev.undercroft.views.affordances;

import java.util.Locale;

/**
 * Why an input played no further.
 *
 * @param because a clause that can follow "until", such as "a rat came into view"
 */
public record Stop(Kind kind, String because) {
  public static final Stop ENDED = new Stop(Kind.ENDED, "the game ended");

  /** The same for programs. */
  public enum Kind {
    DONE,
    MONSTER,
    DANGER,
    DISCOVERY,
    BLOCKED,
    LIMIT,
    ENDED,
    MISS;

    /** The name on the wire. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Stop done(String because) {
    return new Stop(Kind.DONE, because);
  }
}
