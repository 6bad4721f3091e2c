package dev.undercroft.trials.keys;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A list of moves as it is planned, on a copy of what the player knows that it keeps up to date.
 */
final class Errand {
  final List<Action> moves = new ArrayList<>();

  /** Where it is at first, and after each step and pickup. */
  final List<Integer> trail = new ArrayList<>();

  private final Vault vault;
  private Position at;

  Errand(Knowledge known) {
    vault = Vault.of(known);
    at = Walks.here(known);
    arrive();
  }

  /** Walks to the nearest goal and picks up the keys on the way, or says that none is in reach. */
  boolean walk(IntPredicate goal, boolean mayRetrace) {
    Predicate<Position> open =
        to ->
            vault.role(vault.tile(to)).walkable()
                && (mayRetrace || !trail.contains(vault.tile(to)));
    Optional<List<Action>> walk =
        Walks.to(at, to -> open.test(to) && goal.test(vault.tile(to)), open);
    for (Action step : walk.orElse(List.of())) {
      moves.add(step);
      at = Walks.end(at, List.of(step));
      arrive();
    }
    return walk.isPresent();
  }

  /** Opens the rooms in order. It goes for more keys only when it has none. */
  List<Action> raid(Raid start, List<Integer> order) {
    Rooms rooms = start.rooms();
    int carried = start.keys() - rooms.keys[0];
    int opened = 0;
    for (int room : order) {
      if (carried + Collections.frequency(moves, Action.PICKUP) == opened++) {
        walk(this::hasKey, true);
      }
      IntPredicate door =
          tile ->
              vault.role(tile) == Role.LOCKED_DOOR
                  && Arrays.stream(vault.around(tile)).anyMatch(side -> rooms.at[side] == room);
      walk(tile -> Arrays.stream(vault.around(tile)).anyMatch(door), true);
      unlock(Arrays.stream(vault.around(vault.tile(at))).filter(door).findFirst().orElseThrow());
      for (boolean more = room != rooms.portal; more; ) {
        more = walk(tile -> rooms.at[tile] == room && hasKey(tile), true);
      }
    }
    walk(tile -> vault.role(tile) == Role.PORTAL, true);
    return moves;
  }

  boolean hasKey(int tile) {
    return vault.keys[tile] > 0;
  }

  private void unlock(int door) {
    Position to = vault.position(door);
    moves.add(new Action.Move(Direction.towards(to.x() - at.x(), to.y() - at.y())));
    vault.roles[door] = Role.OPEN_DOOR;
  }

  private void arrive() {
    int tile = vault.tile(at);
    trail.addAll(Collections.nCopies(1 + vault.keys[tile], tile));
    moves.addAll(Collections.nCopies(vault.keys[tile], Action.PICKUP));
    vault.keys[tile] = 0;
  }
}
