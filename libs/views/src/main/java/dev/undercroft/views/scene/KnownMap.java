package dev.undercroft.views.scene;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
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
    Set<Look> explained = Collections.newSetFromMap(new IdentityHashMap<>());
    char[] row = new char[box.right() - box.left() + 1];
    for (int y = box.top(); y <= box.bottom(); y++) {
      for (int x = box.left(); x <= box.right(); x++) {
        Look look = lookOf(x, y);
        row[x - box.left()] = look == null ? ' ' : look.glyph();
        if (look != null && explained.add(look)) {
          legend.computeIfAbsent(look.glyph(), glyph -> new TreeSet<>()).add(look.name());
        }
      }
      rows.add(new String(row));
    }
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
      for (int x = known.nextKnown(Math.max(0, player.x() - reachX), y);
          x < known.width() && x <= player.x() + reachX;
          x = known.nextKnown(x + 1, y)) {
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
