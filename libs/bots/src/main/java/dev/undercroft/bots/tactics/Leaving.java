package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Feature;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Journey;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Prices;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import org.jspecify.annotations.Nullable;

/** Takes the stairs or the portal, and forces a way when careful ones have run out. */
public final class Leaving implements Tactic {

  private static final String SEALED = Notice.PORTAL_SEALED.text("");
  private static final int NOWHERE = -1;

  private record Ways(Journey out, Journey onward) {
    Ways() {
      this(new Journey(Feature.FOE | Feature.EXIT), new Journey(Feature.FRONTIER));
    }
  }

  private final Ways careful = new Ways();
  private final Ways reckless = new Ways();
  private boolean sealed;
  private int searchingFloor;
  private int searchingPlace = NOWHERE;

  @Override
  public Tactic copy() {
    Leaving copy = new Leaving();
    copy.sealed = sealed;
    copy.searchingFloor = searchingFloor;
    copy.searchingPlace = searchingPlace;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    sealed = (sealed || mind.told(SEALED)) && !mind.guardianSlain();
    Decision decision = go(mind, careful, Moves.carefulPrices(mind));
    if (decision == null) {
      decision = go(mind, reckless, Moves.recklessPrices(mind));
    }
    return decision != null ? decision : search(mind);
  }

  private @Nullable Decision go(Mind mind, Ways ways, Prices prices) {
    Tile goal =
        ways.out().nearest(mind.here(), prices, tile -> holdsGuardian(tile) || isExit(tile));
    if (goal != null) {
      return goal.equals(mind.here())
          ? new Decision(Action.ENTER_PORTAL, "Onwards.")
          : Moves.step(
              mind,
              ways.out().nextStep(),
              holdsGuardian(goal)
                  ? "The guardian must die."
                  : goal.ground() == Role.PORTAL
                      ? "Heading for the portal."
                      : "Heading for the stairs.");
    }
    Tile unseen =
        ways.onward()
            .nearest(
                mind.here(), prices, tile -> tile.bordersUnknown() && !tile.equals(mind.here()));
    return unseen == null
        ? null
        : Moves.step(mind, ways.onward().nextStep(), "Looking for the way on.");
  }

  private static boolean holdsGuardian(Tile tile) {
    Foe foe = tile.foe();
    return foe != null && foe.kind().has(Trait.SEALS_PORTAL);
  }

  private boolean isExit(Tile tile) {
    return tile.ground() == Role.STAIRS_DOWN || (tile.ground() == Role.PORTAL && !sealed);
  }

  /** Walks the floor again, to wherever it has not looked for longest. */
  private @Nullable Decision search(Mind mind) {
    Routes routes = Moves.careful(mind);
    int searching = searchingFloor == mind.floor() ? searchingPlace : NOWHERE;
    Tile goal = routes.nearest(tile -> tile.place() == searching && !tile.equals(mind.here()));
    for (int stale = 1 << 12; goal == null && stale > 0; stale /= 2) {
      int before = mind.turn() - stale;
      goal = routes.nearest(tile -> tile.seenAt() < before);
    }
    searchingFloor = mind.floor();
    searchingPlace = goal == null ? NOWHERE : goal.place();
    return goal == null ? null : Moves.toward(mind, routes, goal, "Searching the floor again.");
  }
}
