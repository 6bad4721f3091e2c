package dev.undercroft.engine;

import org.jspecify.annotations.Nullable;

/**
 * Puts events into words, when someone asks. Bots may match on them, so a released wording stays.
 */
public final class Messages {
  /** The name that events give the player. */
  public static final String YOU = "you";

  /** The name that events give an attacker out of sight. */
  public static final String SOMETHING = "something";

  private Messages() {}

  /** The event's line in the log; null for one that is only shown, such as a step. */
  public static @Nullable String of(Event event) {
    if (event instanceof Event.Noted noted) {
      return noted.notice().text(noted.subject());
    } else if (event instanceof Event.Hit hit) {
      return hit(hit);
    } else if (event instanceof Event.Died died) {
      return died.creature() == Event.PLAYER ? "You die." : "The " + died.name() + " dies.";
    } else if (event instanceof Event.Healed healed) {
      return "You regain " + healed.points() + " hp.";
    } else if (event instanceof Event.StatusChanged change) {
      String who = change.creature() == Event.PLAYER ? "You are" : "The " + change.name() + " is";
      return who + (change.gained() ? " now " : " no longer ") + change.status().word() + ".";
    } else if (event instanceof Event.WoundUp windUp) {
      return the(windUp.name()) + " winds up a blow. Leave the marked tiles!";
    } else if (event instanceof Event.FloorChanged change) {
      String way = change.to() > change.from() ? "descend" : "climb";
      return "You " + way + " to floor " + change.to() + ", " + change.name() + ".";
    } else if (event instanceof Event.Identified identified) {
      return "You learn that " + identified.disguise() + " is " + identified.name() + ".";
    } else if (event instanceof Event.LevelGained gain) {
      return "You reach level " + gain.level() + ".";
    } else if (event instanceof Event.Achieved achieved) {
      return "Achievement: " + achieved.achievement().name() + ".";
    }
    return null;
  }

  private static String hit(Event.Hit hit) {
    String victim = hit.target() == Event.PLAYER ? YOU : "the " + hit.victim();
    String verb =
        switch (hit.blow()) {
          case MELEE -> "hit";
          case SHOT -> "shoot";
          case AMBUSH -> "ambush";
          case HARM -> "hurt";
        };
    String opening =
        hit.attacker() == Event.PLAYER ? "You " + verb : the(hit.source()) + " " + verb + "s";
    return opening + " " + victim + " for " + hit.damage() + ".";
  }

  private static String the(String name) {
    return name.equals(SOMETHING) ? "Something" : "The " + name;
  }
}
