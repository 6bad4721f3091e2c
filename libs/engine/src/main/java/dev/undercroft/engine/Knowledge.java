package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the player knows, and nothing else. Every view is made from this alone.
 *
 * <p>It is live: it changes as the game is played, while the records and lists that it hands out do
 * not. Reading it never changes the game. Tiles are those of the current floor, and any coordinates
 * may be asked for; those beyond the edge are unknown.
 */
public interface Knowledge {
  Ruleset ruleset();

  Options options();

  String title();

  int turn();

  int turnCap();

  /** From 1. */
  int floor();

  int floorCount();

  String floorName();

  int width();

  int height();

  /** Whether this floor is lit by lamps alone. */
  boolean dark();

  Outcome outcome();

  int score();

  List<Achievement> achievements();

  @Nullable String causeOfDeath();

  PlayerState player();

  /** In the order picked up. */
  List<SeenItem> pack();

  /** The disguised kinds that the player has learned, by the name of the disguise. */
  Map<String, ItemKind> identified();

  Visibility visibility(int x, int y);

  /**
   * Tells of the square within {@link Ruleset#SIGHT_RADIUS} of the player, with an element for each
   * row from the north, and a bit for each tile from the west.
   *
   * @param visible is filled with the visible tiles
   * @param cluttered is filled with those that hold an item, a prop or a monster, or are threatened
   */
  default void scanSight(int[] visible, int[] cluttered) {
    int west = player().x() - Ruleset.SIGHT_RADIUS;
    int north = player().y() - Ruleset.SIGHT_RADIUS;
    for (int row = 0; row < visible.length; row++) {
      visible[row] = 0;
      cluttered[row] = 0;
      for (int x = west, y = north + row; x < west + visible.length; x++) {
        if (visibility(x, y) == Visibility.VISIBLE) {
          boolean empty = items(x, y).isEmpty() && prop(x, y) == null && monster(x, y) == null;
          visible[row] |= 1 << (x - west);
          cluttered[row] |= empty && !threatened(x, y) ? 0 : 1 << (x - west);
        }
      }
    }
  }

  /** The first known tile of row y from x eastwards, or the floor's width if there is none. */
  default int nextKnown(int x, int y) {
    int next = x;
    while (next < width() && visibility(next, y) == Visibility.UNKNOWN) {
      next++;
    }
    return Math.min(next, width());
  }

  /** The same, but passing over tiles that are {@link #bare}. */
  default int nextOfNote(int x, int y) {
    int next = nextKnown(x, y);
    while (next < width() && bare(next, y)) {
      next = nextKnown(next + 1, y);
    }
    return next;
  }

  /** Whether the player knows of nothing there but floor or wall, and of no threat to it. */
  default boolean bare(int x, int y) {
    Role role = role(x, y);
    return (role == Role.FLOOR || role == Role.WALL)
        && items(x, y).isEmpty()
        && monster(x, y) == null
        && !threatened(x, y);
  }

  /** Writes the tiles around the player, in place of what was there. */
  default void survey(Surroundings out) {
    out.clear();
    PlayerState player = player();
    for (int dy = -out.radius; dy <= out.radius; dy++) {
      for (int dx = -out.radius; dx <= out.radius; dx++) {
        out.putTile(out.place(dx, dy), this, player.x() + dx, player.y() + dy);
      }
    }
  }

  /** A box within the floor that holds every visible tile. */
  Box view();

  /** As last seen; null if the tile is unknown. */
  @Nullable Terrain terrain(int x, int y);

  /** The boulder, rock or gem on a tile, as last seen. */
  @Nullable Terrain prop(int x, int y);

  /** That of the tile's prop, or else of its terrain. An unknown tile counts as wall. */
  default Role role(int x, int y) {
    Terrain top = prop(x, y);
    if (top == null) {
      top = terrain(x, y);
    }
    return top == null ? Role.WALL : top.role();
  }

  /** Whether an attack smashes what has this role, in this game. */
  default boolean smashes(Role role) {
    return ruleset().rules().smashes(role, options());
  }

  /** As last seen, top first, which is the order that {@code pickup} takes them in. */
  List<SeenItem> items(int x, int y);

  /** Whether a visible tile is lit. On a floor that isn't dark, all are. */
  boolean lit(int x, int y);

  /**
   * Whether a visible tile is marked: after the next action a wound-up blow lands on it, or a
   * trial's guard watches it.
   */
  boolean threatened(int x, int y);

  /**
   * Whether a step onto a known tile does something useful, monsters aside: it walks, opens, digs,
   * collects a gem, unlocks with a carried key, or pushes from where the player stands now.
   */
  boolean canEnter(int x, int y);

  /** Those in view, in reading order. */
  List<SeenMonster> monsters();

  @Nullable SeenMonster monster(int x, int y);

  /** What the player noticed during the last turn, in order. */
  List<Event> events();

  /** The last turn's events in words. */
  List<String> messages();

  /** Standing facts in fixed words, such as statuses, hunger, and how to take the stairs here. */
  List<String> hints();

  /** Null unless the game is a trial. */
  default @Nullable Brief brief() {
    return null;
  }

  /** What a trial has told so far: its inscriptions, and what each lever that was pulled does. */
  default List<String> clues() {
    return List.of();
  }

  /** The rounds of a trial's guards. */
  default List<Patrol> patrols() {
    return List.of();
  }

  /** Its edges are all included. */
  record Box(int left, int top, int right, int bottom) {}
}
