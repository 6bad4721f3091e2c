package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the lantern lit to explore and dark to stalk, and slips past sleepers for the glory. */
public final class Sneaking implements Tactic {
  private static final int STALK_TURNS = 10;

  private final Set<Integer> creptPast = new HashSet<>();
  private int darkUntil;

  @Override
  public Tactic copy() {
    Sneaking copy = new Sneaking();
    copy.creptPast.addAll(creptPast);
    copy.darkUntil = darkUntil;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    if (!mind.threats().isEmpty()) {
      return null;
    }
    Foe prey = mind.foes().isEmpty() ? null : mind.foes().get(0);
    if (prey != null && prey.tile().distance(mind.here()) == 1) {
      return creepPast(mind, prey);
    }
    if (prey != null
        && prey.tile().distance(mind.here()) <= 5
        && mind.turn() > darkUntil + STALK_TURNS) {
      darkUntil = mind.turn() + STALK_TURNS;
    }
    boolean wanted = mind.dark() && !mind.outOfOil() && mind.turn() > darkUntil;
    if (wanted == mind.lampLit()) {
      return null;
    }
    return Moves.use(
        mind.pack().find(Category.LAMP),
        wanted ? "I need light." : mind.dark() ? "Darkness hides me." : "Saving oil.");
  }

  private @Nullable Decision creepPast(Mind mind, Foe sleeper) {
    if (!mind.rewards(Deed.CREEP_PAST)
        || Odds.cost(mind, sleeper) > 0
        || !creptPast.add(sleeper.id())) {
      return null;
    }
    return mind.here().neighbours().stream()
        .filter(tile -> Moves.safe(tile) && tile.distance(sleeper.tile()) > 1)
        .findFirst()
        .map(
            tile ->
                Moves.step(
                    mind, tile, "Slipping away from the " + sleeper.kind().name() + " unheard."))
        .orElse(null);
  }
}
