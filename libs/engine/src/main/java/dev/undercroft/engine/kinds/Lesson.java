package dev.undercroft.engine.kinds;

import java.util.Locale;
import java.util.Map;

/** A teaching level, which a game may ask for by name. */
public record Lesson(String name, Ability ability, String description) {
  /** The lessons that have been revised, each with its newest revision. */
  public static final Map<String, Integer> REVISED = Map.of("count-the-bottles", 2);

  private static final int LONGEST_NAME = 100;

  /** A name as rulesets spell it, however it was typed. */
  public static String normalName(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
  }

  /** A revised lesson's name with its newest revision; any other level as it is. */
  public static String newest(String level) {
    String name = level.length() > LONGEST_NAME ? "" : normalName(level);
    return REVISED.containsKey(name) ? name + "@" + REVISED.get(name) : level;
  }
}
