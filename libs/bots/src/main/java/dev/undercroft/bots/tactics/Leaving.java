package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import org.jspecify.annotations.Nullable;

/** Takes the stairs or the portal, and forces a way when careful ones have run out. */
public final class Leaving implements Tactic {

  private boolean sealed;
  private @Nullable Tile searching;

  @Override
  public @Nullable Decision decide(Mind mind) {
    sealed = (sealed || mind.told(Notice.PORTAL_SEALED.text(""))) && !mind.guardianSlain();
    Decision decision = go(mind, Moves.careful(mind));
    if (decision == null) {
      decision = go(mind, Moves.atAnyCost(mind));
    }
    return decision != null ? decision : search(mind);
  }

  private @Nullable Decision go(Mind mind, Routes routes) {
    Tile goal = routes.nearest(tile -> holdsGuardian(tile) || isExit(tile));
    if (goal != null) {
      return goal.equals(mind.here())
          ? new Decision(Action.ENTER_PORTAL, "Onwards.")
          : Moves.toward(
              mind,
              routes,
              goal,
              holdsGuardian(goal)
                  ? "The guardian must die."
                  : goal.ground() == Role.PORTAL
                      ? "Heading for the portal."
                      : "Heading for the stairs.");
    }
    Tile unseen = routes.nearest(tile -> tile.bordersUnknown() && !tile.equals(mind.here()));
    return unseen == null ? null : Moves.toward(mind, routes, unseen, "Looking for the way on.");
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
    Tile goal = routes.nearest(tile -> tile.equals(searching) && !tile.equals(mind.here()));
    for (int stale = 1 << 12; goal == null && stale > 0; stale /= 2) {
      int before = mind.turn() - stale;
      goal = routes.nearest(tile -> tile.seenAt() < before);
    }
    searching = goal;
    return goal == null ? null : Moves.toward(mind, routes, goal, "Searching the floor again.");
  }
}
