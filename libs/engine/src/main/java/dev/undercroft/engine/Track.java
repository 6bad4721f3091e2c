package dev.undercroft.engine;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How much help a player gets with choosing. It is fixed when a game starts, and changes no rule.
 */
public enum Track {
  /** Choices with the most pressing first, advice in their labels, and every macro. */
  GUIDED,
  /**
   * Choices in an order that tells nothing, and macros that only walk, rest or fight one monster.
   */
  PLAIN,
  /** The scene and the nine actions. */
  BARE;

  /** The name on the wire. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * By its word, in any letter case. Null, as in all that was stored before there were tracks, is
   * guided.
   *
   * @throws BadInput if there is no such track
   */
  public static Track named(@Nullable String word) {
    if (word == null) {
      return GUIDED;
    }
    for (Track track : values()) {
      if (track.word().equalsIgnoreCase(word.strip())) {
        return track;
      }
    }
    throw new BadInput("track must be one of " + words());
  }

  /** Such as for an error message: "guided, plain, bare". */
  public static String words() {
    return Arrays.stream(values()).map(Track::word).collect(Collectors.joining(", "));
  }
}
