package dev.undercroft.engine.belief;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Guess.MonsterState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Draws the order in which monsters act, which decides who blocks whose way or shot. It is random,
 * but for what the player has seen of it.
 */
final class TurnOrder {
  private TurnOrder() {}

  static List<MonsterState> draw(List<MonsterState> monsters, List<Trace> traces, Dice dice) {
    Map<Integer, BitSet> actsAfter = new HashMap<>();
    traces.forEach(trace -> actsAfter.put(trace.body.id(), trace.actsAfter));
    List<MonsterState> left = new ArrayList<>(monsters);
    dice.shuffle(left);
    var waiting = new BitSet();
    left.forEach(monster -> waiting.set(monster.body().id()));
    List<MonsterState> order = new ArrayList<>();
    while (!left.isEmpty()) {
      int next = left.size() - 1;
      // If sightings contradict each other and none is free to go, the search ends at the first.
      while (next > 0 && waits(actsAfter.get(left.get(next).body().id()), waiting)) {
        next--;
      }
      waiting.clear(left.get(next).body().id());
      order.add(left.remove(next));
    }
    return order;
  }

  private static boolean waits(@Nullable BitSet actsAfter, BitSet waiting) {
    return actsAfter != null && actsAfter.intersects(waiting);
  }
}
