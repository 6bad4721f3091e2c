package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Belongings;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learns unknown potions and scrolls while nothing is near, and sheds what is of no use. */
public final class Studying implements Tactic {
  /** Holding a few unknown things makes the most of a scroll that identifies them. */
  private static final int WORTH_IDENTIFYING = 2;

  @Override
  public @Nullable Decision decide(Mind mind) {
    if (!mind.threats().isEmpty()) {
      return null;
    }
    Belongings pack = mind.pack();
    List<String> unknown = pack.unknown();
    ItemKind identify = pack.find(kind -> Lore.effect(kind, Effect.Identify.class) != null);
    if (identify != null && unknown.size() >= (pack.room() == 0 ? 1 : WORTH_IDENTIFYING)) {
      return Moves.use(identify, "Learning what I carry.");
    }
    ItemKind oil = pack.find(Category.OIL);
    if (oil != null) {
      return Moves.use(oil, "Oil takes no room in the lantern.");
    }
    if (mind.here().loot().isEmpty()) {
      for (String name : pack.names()) {
        if (Worth.of(mind, name, true) == 0) {
          return new Decision(new Action.Drop(name), "The " + name + " is of no more use.");
        }
      }
    }
    return identify == null || pack.room() == 0 ? experiment(mind, unknown) : null;
  }

  private static @Nullable Decision experiment(Mind mind, List<String> unknown) {
    if (!mind.foes().isEmpty() || mind.player().hp() < 16 || mind.is(Status.POISONED)) {
      return null;
    }
    for (String name : unknown) {
      // The likeliest potion heals, so it is best tried when hurt.
      boolean timely =
          mind.lore().disguise(name) == Category.POTION
              ? mind.healthPercent() <= 70
              : mind.healthPercent() >= 70 && unknown.size() > WORTH_IDENTIFYING;
      if (timely || mind.pack().room() == 0) {
        return Moves.use(name, "A quiet moment to find out what the " + name + " is.");
      }
    }
    return null;
  }
}
