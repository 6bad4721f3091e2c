package dev.undercroft.views.wire;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.views.scene.TrialText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits one turn's knowledge into the contract's six tile types. A tile is a wall if a step onto it
 * would do nothing, and whatever its type cannot tell is named in its items.
 */
final class Projection {
  /** Receives the listed tiles in reading order. */
  interface Tiles {
    void accept(int x, int y, TileType type, List<String> items, @Nullable SeenMonster monster);
  }

  /** The player's column and the two beside it, in a row of a field of view. */
  private static final int NEIGHBOURS = 0b111 << (FieldOfView.RADIUS - 1);

  /** Every observation names every item in the pack, so the usual ids are made once. */
  private static final String[] IDS =
      IntStream.range(0, 512).mapToObj(Projection::id).toArray(String[]::new);

  private final Knowledge knowledge;
  private final PlayerState player;

  Projection(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.player = knowledge.player();
  }

  PlayerState player() {
    return player;
  }

  /** The last turn's events, then the hints that clients would drop from any other field. */
  List<String> messages() {
    return withHints(knowledge.messages());
  }

  List<String> withHints(List<String> news) {
    List<String> hints = knowledge.hints();
    if (news.isEmpty() && knowledge.brief() == null) {
      return hints;
    }
    List<String> messages = new ArrayList<>(news);
    messages.addAll(hints);
    if (knowledge.brief() != null) {
      messages.addAll(TrialText.brief(knowledge));
      messages.addAll(TrialText.facts(knowledge));
    }
    return messages;
  }

  /** Every visible tile, and the player's eight neighbours even where they lie beyond the edge. */
  void forEachTile(Tiles tiles) {
    Knowledge.Box view = knowledge.view();
    int left = Math.min(view.left(), player.x() - 1);
    int right = Math.max(view.right(), player.x() + 1);
    int bottom = Math.max(view.bottom(), player.y() + 1);
    for (int y = Math.min(view.top(), player.y() - 1); y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        if (knowledge.visibility(x, y) == Visibility.VISIBLE || distance(x, y) <= 1) {
          project(x, y, tiles);
        }
      }
    }
  }

  /**
   * The same tiles, but for the visible ones that are bare in the grid and have nothing on them.
   */
  void forEachTileBut(BitGrid bare, int[] sight, Tiles tiles) {
    int[] cluttered = new int[FieldOfView.SIDE];
    knowledge.scanSight(sight, cluttered);
    int west = player.x() - FieldOfView.RADIUS;
    for (int row = 0; row < FieldOfView.SIDE; row++) {
      int y = player.y() - FieldOfView.RADIUS + row;
      int visible = sight[row];
      int listed = Math.abs(y - player.y()) <= 1 ? visible | NEIGHBOURS : visible;
      if (visible != 0) {
        listed &= ~(visible & bare.around(player.x(), y)) | cluttered[row];
      }
      for (; listed != 0; listed &= listed - 1) {
        project(west + Integer.numberOfTrailingZeros(listed), y, tiles);
      }
    }
  }

  /** Every tile of the floor that is visible or remembered. */
  void forEachKnownTile(Tiles tiles) {
    for (int y = 0; y < knowledge.height(); y++) {
      for (int x = 0; x < knowledge.width(); x++) {
        if (knowledge.visibility(x, y) != Visibility.UNKNOWN) {
          project(x, y, tiles);
        }
      }
    }
  }

  private void project(int x, int y, Tiles tiles) {
    Terrain terrain = knowledge.terrain(x, y);
    if (terrain == null || terrain.role() == Role.WALL) {
      tiles.accept(x, y, TileType.WALL, List.of(), null);
      return;
    }
    Terrain prop = knowledge.prop(x, y);
    tiles.accept(
        x, y, type(x, y, terrain, prop), items(x, y, terrain, prop), knowledge.monster(x, y));
  }

  private TileType type(int x, int y, Terrain terrain, @Nullable Terrain prop) {
    boolean plainGround = prop == null && terrain.role().walkable();
    if (!plainGround && !knowledge.canEnter(x, y)) {
      return TileType.WALL;
    }
    return switch ((prop == null ? terrain : prop).role()) {
      case DOOR, OPEN_DOOR, LOCKED_DOOR -> TileType.DOOR;
      case STAIRS_DOWN -> TileType.STAIRS_DOWN;
      case STAIRS_UP -> TileType.STAIRS_UP;
      case PORTAL -> TileType.PORTAL;
      default -> TileType.FLOOR;
    };
  }

  private List<String> items(int x, int y, Terrain terrain, @Nullable Terrain prop) {
    List<SeenItem> lying = knowledge.items(x, y);
    // Simple bots pick up until their own tile is empty, and would do so for ever on a button.
    boolean named = needsName(terrain.role()) && distance(x, y) > 0;
    boolean marked = knowledge.threatened(x, y);
    if (lying.isEmpty() && prop == null && !named && !marked) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (SeenItem item : lying) {
      names.add(item.name());
    }
    if (prop != null) {
      names.add(prop.name());
    }
    if (named) {
      names.add(terrain.name());
    }
    if (marked) {
      names.add(Observation.MARKED_TILE);
    }
    return names;
  }

  private static boolean needsName(Role role) {
    return switch (role) {
      case FLOOR, WALL, DOOR, OPEN_DOOR, STAIRS_DOWN, STAIRS_UP, PORTAL -> false;
      default -> true;
    };
  }

  private int distance(int x, int y) {
    return Math.max(Math.abs(x - player.x()), Math.abs(y - player.y()));
  }

  static String id(SeenItem item) {
    return item.id() < IDS.length ? IDS[item.id()] : id(item.id());
  }

  private static String id(int number) {
    return "item-" + number;
  }

  static @Nullable String nameOf(@Nullable SeenItem item) {
    return item == null ? null : item.name();
  }
}
