package dev.undercroft.engine;

import java.util.List;

/**
 * What makes a one-floor dungeon a trial. Its turn limit is in the dungeon's options.
 *
 * @param hp the player's, at the start and at most
 * @param food at the start, or 0 for a trial without hunger
 * @param inscriptions clues that the player has from the start
 * @param cures secret: the potions that pass the trial once all are drunk. Any other then kills
 * @param levers secret: the gates that each lever moves
 * @param patrols one for each guard, which stands where its patrol starts
 */
public record Trial(
    Brief brief,
    Goal goal,
    int hp,
    int food,
    List<String> inscriptions,
    List<String> cures,
    List<Lever> levers,
    List<Patrol> patrols) {

  /** How a trial is passed. Stored dungeons hold these names. */
  public enum Goal {
    /** Step onto the portal. */
    REACH_PORTAL,
    /** Put a boulder on every button. The options' {@code winOnButtons} sees to it. */
    FILL_BUTTONS,
    COLLECT_GEMS,
    SLAY_ALL,
    DRINK_CURES
  }

  /**
   * A lever and the gates that it moves.
   *
   * @param gates their numbers: from 1, in the reading order of the floor's gates, shut or raised
   */
  public record Lever(Position at, List<Integer> gates) {
    public Lever {
      gates = List.copyOf(gates);
    }
  }

  public Trial {
    inscriptions = List.copyOf(inscriptions);
    cures = List.copyOf(cures);
    levers = List.copyOf(levers);
    patrols = List.copyOf(patrols);
  }

  /** With no hunger, clue, lever or guard. */
  public static Trial of(Brief brief, Goal goal, int hp) {
    return new Trial(brief, goal, hp, 0, List.of(), List.of(), List.of(), List.of());
  }

  public Trial withFood(int value) {
    return new Trial(brief, goal, hp, value, inscriptions, cures, levers, patrols);
  }

  public Trial withInscriptions(List<String> value) {
    return new Trial(brief, goal, hp, food, value, cures, levers, patrols);
  }

  public Trial withCures(List<String> value) {
    return new Trial(brief, goal, hp, food, inscriptions, value, levers, patrols);
  }

  public Trial withLevers(List<Lever> value) {
    return new Trial(brief, goal, hp, food, inscriptions, cures, value, patrols);
  }

  public Trial withPatrols(List<Patrol> value) {
    return new Trial(brief, goal, hp, food, inscriptions, cures, levers, value);
  }
}
