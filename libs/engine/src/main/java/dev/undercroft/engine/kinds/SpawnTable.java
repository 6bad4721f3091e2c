package dev.undercroft.engine.kinds;

import dev.undercroft.engine.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * What to scatter over a floor.
 *
 * @param count how many draws to make; a draw of a monster places its whole pack
 * @param always names to place once each, besides the draws
 */
public record SpawnTable(int count, List<Entry> entries, List<String> always) {
  public static final SpawnTable EMPTY = new SpawnTable(0, List.of(), List.of());

  public record Entry(String name, int weight) {}

  /** The names to place on one floor: {@code always}, then {@code count} draws. */
  public List<String> roll(Dice dice) {
    List<String> names = new ArrayList<>(always);
    for (int i = 0; i < count; i++) {
      names.add(draw(dice));
    }
    return names;
  }

  /** One name, by weight. */
  public String draw(Dice dice) {
    int roll = dice.below(entries.stream().mapToInt(Entry::weight).sum());
    for (Entry entry : entries) {
      roll -= entry.weight();
      if (roll < 0) {
        return entry.name();
      }
    }
    throw new AssertionError("the roll is below the sum of the weights");
  }
}
