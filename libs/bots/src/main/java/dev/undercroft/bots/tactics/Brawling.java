package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import org.jspecify.annotations.Nullable;

/** Drinks when badly hurt, and otherwise hits whatever is next to it. */
public final class Brawling implements Tactic {
  @Override
  public @Nullable Decision decide(Mind mind) {
    if (mind.healthPercent() <= 33) {
      Decision drink = Moves.use(mind.pack().find(kind -> Lore.healing(kind) > 0), "That hurt.");
      if (drink != null) {
        return drink;
      }
      if (!mind.pack().unknown().isEmpty()) {
        return Moves.use(mind.pack().unknown().get(0), "Perhaps this helps.");
      }
    }
    return mind.foes().stream()
        .filter(foe -> foe.tile().distance(mind.here()) == 1)
        .findFirst()
        .map(foe -> Moves.step(mind, foe.tile(), "Hitting the " + foe.kind().name() + "."))
        .orElse(null);
  }
}
