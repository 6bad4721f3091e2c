package dev.undercroft.trials.keys;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.kinds.Role;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds a vault inside a gallery: rooms of glass with doors between them, and only the windows
 * that it takes to see every room and door from the gallery.
 */
final class Mason {
  private static final int WIDE_ROOMS_PERCENT = 25;
  private static final int DOORS_PERCENT = 65;
  private static final int ENTRANCES = 3;
  private static final int TRIES = 500;

  private final Vault vault;
  private final Dice dice;
  private final List<Integer> gallery;

  private Mason(int columns, int rows, Dice dice) {
    this.dice = dice;
    vault = new Vault(2 * columns + 5, 2 * rows + 5);
    Arrays.setAll(vault.roles, this::bareRole);
    gallery = vault.tiles(tile -> vault.depth(tile) == 1);
  }

  /**
   * With no keys yet. After many failures it asks for less, down to one room at the edge.
   *
   * @param distance the fewest doors between the gallery and the portal
   */
  static Vault build(int columns, int rows, int distance, Dice dice) {
    for (int tries = 0; ; tries++) {
      Mason mason = new Mason(columns, rows, dice);
      int eased = Math.max(0, tries - TRIES);
      if (mason.layOut(Math.max(1, distance - eased), DOORS_PERCENT - eased, eased > 0)
          && mason.allInSight()) {
        mason.wallUp();
        return mason.vault;
      }
    }
  }

  private Role bareRole(int tile) {
    if (vault.depth(tile) == 0) {
      return Role.WALL;
    }
    return vault.depth(tile) == 1 || vault.oddness(tile) == 2 ? Role.FLOOR : Role.WINDOW;
  }

  private boolean layOut(int distance, int doorsPercent, boolean eased) {
    List<Integer> gaps = vault.tiles(tile -> vault.depth(tile) > 1 && vault.oddness(tile) == 1);
    dice.shuffle(gaps);
    for (int gap : gaps) {
      if (sides(gap).allMatch(this::isSingle) && dice.chance(WIDE_ROOMS_PERCENT)) {
        vault.roles[gap] = Role.FLOOR;
      }
    }
    List<Integer> cells = vault.tiles(tile -> vault.depth(tile) > 2 && vault.oddness(tile) == 2);
    int portal = dice.pick(cells);
    vault.roles[portal] = Role.PORTAL;
    List<Integer> inner = gaps.stream().filter(gap -> vault.depth(gap) > 2).toList();
    for (int gap : inner) {
      if (vault.role(gap) == Role.WINDOW && dice.chance(doorsPercent)) {
        vault.roles[gap] = Role.LOCKED_DOOR;
      }
    }
    Rooms rooms = new Rooms(vault, portal);
    long entered = 0;
    int nearest = Integer.MAX_VALUE;
    for (int gap : gaps) {
      int room = sides(gap).map(side -> rooms.at[side]).max().orElseThrow();
      int doors = room == Rooms.NONE ? 0 : 1 + rooms.doorsToPortal(1L << room);
      if (vault.depth(gap) == 2
          && doors >= distance
          && (entered >> room & 1) == 0
          && Long.bitCount(entered) < ENTRANCES) {
        vault.roles[gap] = Role.LOCKED_DOOR;
        entered |= 1L << room;
        nearest = Math.min(nearest, doors);
      }
    }
    long shutOff = cells.stream().filter(cell -> rooms.at[cell] == Rooms.NONE).count();
    return eased
        ? entered != 0
        : nearest <= distance + 1 && Long.bitCount(entered) >= 2 && shutOff <= cells.size() / 10;
  }

  private void wallUp() {
    List<Integer> windows =
        vault.tiles(tile -> vault.depth(tile) == 2 && vault.role(tile) == Role.WINDOW);
    dice.shuffle(windows);
    for (int window : windows) {
      vault.roles[window] = Role.WALL;
      vault.roles[window] = allInSight() ? Role.WALL : Role.WINDOW;
    }
  }

  private boolean allInSight() {
    Vault view = vault.seenFrom(gallery);
    return view.tiles(
            tile -> view.roles[tile] == null && vault.depth(tile) > 2 && vault.oddness(tile) > 0)
        .isEmpty();
  }

  private boolean isSingle(int tile) {
    return vault.depth(tile) > 2
        && Arrays.stream(vault.around(tile)).noneMatch(next -> vault.role(next).walkable());
  }

  private IntStream sides(int gap) {
    int across = gap % vault.width % 2 == 0 ? 1 : vault.width;
    return IntStream.of(gap - across, gap + across);
  }
}
