package dev.undercroft.bots.play;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.kinds.Achievement;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The totals of many games. Threads may add to it at once, and their order makes no difference. */
public final class Tally {
  private final Map<Ending, Integer> endings = new EnumMap<>(Ending.class);
  private final Map<String, Integer> causesOfDeath = new HashMap<>();
  private final Map<String, Integer> achievements = new HashMap<>();
  private int games;
  private long scores;
  private long floors;
  private long turns;

  public synchronized void add(LocalGames.Finished finished) {
    Game game = finished.game();
    games++;
    scores += game.score();
    floors += game.deepestFloor();
    turns += game.turn();
    endings.merge(finished.outcome().ending(), 1, Integer::sum);
    String cause = game.causeOfDeath();
    if (cause != null) {
      causesOfDeath.merge(cause, 1, Integer::sum);
    }
    for (Achievement achievement : game.achievements()) {
      achievements.merge(achievement.name(), 1, Integer::sum);
    }
  }

  public synchronized int games() {
    return games;
  }

  public synchronized int victories() {
    return endings.getOrDefault(Ending.VICTORY, 0);
  }

  public synchronized int deaths() {
    return endings.getOrDefault(Ending.DEATH, 0);
  }

  public synchronized int timeouts() {
    return endings.getOrDefault(Ending.TIMEOUT, 0);
  }

  public synchronized double meanScore() {
    return (double) scores / games;
  }

  /** The mean of the deepest floor reached. */
  public synchronized double meanFloor() {
    return (double) floors / games;
  }

  public synchronized long turns() {
    return turns;
  }

  /** How many deaths each cause made, the commonest first. */
  public synchronized Map<String, Integer> causesOfDeath() {
    return commonestFirst(causesOfDeath);
  }

  /** How many games earned each achievement, the commonest first. */
  public synchronized Map<String, Integer> achievements() {
    return commonestFirst(achievements);
  }

  private static Map<String, Integer> commonestFirst(Map<String, Integer> counts) {
    Map<String, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .forEachOrdered(count -> sorted.put(count.getKey(), count.getValue()));
    return sorted;
  }
}
