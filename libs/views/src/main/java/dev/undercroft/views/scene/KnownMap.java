package dev.undercroft.views.scene;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The known tiles of the floor as characters. A space is unknown. */
final class KnownMap {
  static final Look PLAYER = new Look("you", '@', 0, "");
  static final Look MARKED = new Look(Observation.MARKED_TILE, 'X', 0, "");
  static final Look HELD_BUTTON = new Look("boulder-on-button", '*', 0, "");

  private final Knowledge known;
  private final PlayerState player;
  private final Knowledge.Box box;
  private final List<String> rows = new ArrayList<>();
  private final Map<Character, Set<String>> legend = new TreeMap<>();

  /** Draws the known tiles that lie within so many columns and rows of the player. */
  KnownMap(Knowledge known, int reachX, int reachY) {
    this.known = known;
    this.player = known.player();
    this.box = bounds(reachX, reachY);
    draw();
  }

  /**
   * Most tiles are bare, so all are first drawn as their terrain, and the others then drawn over.
   */
  private void draw() {
    int radius =
        Math.max(
            Math.max(player.x() - box.left(), box.right() - player.x()),
            Math.max(player.y() - box.top(), box.bottom() - player.y()));
    Surroundings around = new Surroundings(radius, item -> 0);
    known.survey(around);
    List<Terrain> terrains = known.ruleset().terrains();
    char[] glyphs = new char[terrains.size() + 1];
    glyphs[0] = ' ';
    terrains.forEach(terrain -> glyphs[terrain.index() + 1] = terrain.look().glyph());
    int[] shown = new int[glyphs.length];
    char[] row = new char[box.right() - box.left() + 1];
    for (int y = box.top(); y <= box.bottom(); y++) {
      int start = around.place(box.left() - player.x(), y - player.y());
      for (int i = 0; i < row.length; i++) {
        int code = Byte.toUnsignedInt(around.terrain[start + i]);
        row[i] = glyphs[code];
        shown[code]++;
      }
      for (int x = nextToDrawOver(box.left(), y); x <= box.right(); x = nextToDrawOver(x + 1, y)) {
        Look look = lookOf(x, y);
        if (look != null) {
          shown[Byte.toUnsignedInt(around.terrain[start + x - box.left()])]--;
          row[x - box.left()] = look.glyph();
          explain(look);
        }
      }
      rows.add(new String(row));
    }
    for (Terrain terrain : terrains) {
      if (shown[terrain.index() + 1] > 0) {
        explain(terrain.look());
      }
    }
  }

  private int nextToDrawOver(int x, int y) {
    int next = known.nextOfNote(x, y);
    return y == player.y() && x <= player.x() ? Math.min(next, player.x()) : next;
  }

  private void explain(Look look) {
    legend.computeIfAbsent(look.glyph(), glyph -> new TreeSet<>()).add(look.name());
  }

  Knowledge.Box box() {
    return box;
  }

  List<String> rows() {
    return rows;
  }

  /** The names of what each character stands for here. */
  Map<Character, Set<String>> legend() {
    return legend;
  }

  private Knowledge.Box bounds(int reachX, int reachY) {
    int left = player.x();
    int right = player.x();
    int top = player.y();
    int bottom = player.y();
    for (int y = Math.max(0, player.y() - reachY);
        y < known.height() && y <= player.y() + reachY;
        y++) {
      int east = Math.min(known.width() - 1, player.x() + reachX);
      for (int x = known.nextKnown(Math.max(0, player.x() - reachX), y);
          x <= east;
          x = known.nextKnown(Math.max(x, right) + 1, y)) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
      }
    }
    return new Knowledge.Box(left, top, right, bottom);
  }

  private @Nullable Look lookOf(int x, int y) {
    Terrain terrain = known.terrain(x, y);
    if (terrain == null) {
      return null;
    }
    if (x == player.x() && y == player.y()) {
      return PLAYER;
    }
    SeenMonster monster = known.monster(x, y);
    if (monster != null) {
      return monster.kind().look();
    }
    Terrain prop = known.prop(x, y);
    if (prop != null) {
      return prop.role() == Role.BOULDER && terrain.role() == Role.BUTTON
          ? HELD_BUTTON
          : prop.look();
    }
    if (known.threatened(x, y)) {
      return MARKED;
    }
    List<SeenItem> pile = known.items(x, y);
    return pile.isEmpty() ? terrain.look() : pile.get(0).look();
  }
}
