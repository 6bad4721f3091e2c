package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Belongings;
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

  /** What follows from a pack, which lasts for many turns. An achievement changes things' worth. */
  private record Stocktake(
      Belongings pack,
      int achievementsLeft,
      @Nullable ItemKind identify,
      @Nullable String useless) {
    static Stocktake of(Mind mind) {
      Belongings pack = mind.pack();
      return new Stocktake(
          pack,
          mind.achievementsLeft(),
          pack.withEffect(Effect.Identify.class),
          pack.names().stream()
              .filter(name -> Worth.of(mind, name, true) == 0)
              .findFirst()
              .orElse(null));
    }

    boolean holds(Mind mind) {
      return pack.equals(mind.pack()) && achievementsLeft == mind.achievementsLeft();
    }
  }

  private @Nullable Stocktake stock;

  @Override
  public Tactic copy() {
    Studying copy = new Studying();
    copy.stock = stock;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    if (!mind.threats().isEmpty()) {
      return null;
    }
    Belongings pack = mind.pack();
    List<String> unknown = pack.unknown();
    if (stock == null || !stock.holds(mind)) {
      stock = Stocktake.of(mind);
    }
    ItemKind identify = stock.identify();
    if (identify != null && unknown.size() >= (pack.room() == 0 ? 1 : WORTH_IDENTIFYING)) {
      return Moves.use(identify, "Learning what I carry.");
    }
    ItemKind oil = pack.find(Category.OIL);
    if (oil != null) {
      return Moves.use(oil, "Oil takes no room in the lantern.");
    }
    String useless = stock.useless();
    if (useless != null && mind.here().loot().isEmpty()) {
      return new Decision(new Action.Drop(useless), "The " + useless + " is of no more use.");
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
