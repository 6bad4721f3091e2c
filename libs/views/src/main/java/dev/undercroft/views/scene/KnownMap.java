package dev.undercroft.views.scene;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The known tiles of the floor as characters. A space is unknown. */
final class KnownMap {
  static final Look PLAYER = new Look("you", '@', 0, "");
  static final Look MARKED = new Look(Observation.MARKED_TILE, 'X', 0, "");
  static final Look HELD_BUTTON = new Look("boulder-on-button", '*', 0, "");

  private static final Comparator<Look> BY_GLYPH_AND_NAME =
      (a, b) -> a.glyph() == b.glyph() ? a.name().compareTo(b.name()) : a.glyph() - b.glyph();

  private final Knowledge known;
  private final PlayerState player;
  private final Knowledge.Box box;
  private final List<String> rows = new ArrayList<>();
  private final List<Look> looks = new ArrayList<>();

  /** Draws the known tiles that lie within so many columns and rows of the player. */
  KnownMap(Knowledge known, int reachX, int reachY) {
    this.known = known;
    this.player = known.player();
    this.box = bounds(reachX, reachY);
    draw();
  }

  /** Most tiles show their terrain or prop, and only the others are asked about one by one. */
  private void draw() {
    Surroundings around = survey();
    List<Terrain> terrains = known.ruleset().terrains();
    char[] glyphs = new char[terrains.size() + 1];
    glyphs[0] = ' ';
    boolean[] mayHoldAButton = new boolean[glyphs.length];
    for (Terrain terrain : terrains) {
      glyphs[terrain.index() + 1] = terrain.look().glyph();
      mayHoldAButton[terrain.index() + 1] = terrain.role() == Role.BOULDER;
    }
    boolean[] shown = new boolean[glyphs.length];
    char[] row = new char[box.right() - box.left() + 1];
    for (int y = box.top(); y <= box.bottom(); y++) {
      int place = around.place(box.left() - player.x(), y - player.y());
      for (int i = 0; i < row.length; i++, place++) {
        int code = Byte.toUnsignedInt(around.terrain[place]);
        boolean plain =
            around.items[place] == 0
                && around.sight[place] != Surroundings.THREATENED
                && !mayHoldAButton[code];
        Look look = plain ? null : lookOf(box.left() + i, y);
        if (look == null) {
          row[i] = glyphs[code];
          shown[code] = true;
        } else {
          row[i] = look.glyph();
          explain(look);
        }
      }
      rows.add(new String(row));
    }
    for (Terrain terrain : terrains) {
      if (shown[terrain.index() + 1]) {
        explain(terrain.look());
      }
    }
  }

  /** A square that holds the box. The plane of items marks creatures too. */
  private Surroundings survey() {
    int radius =
        Math.max(
            Math.max(player.x() - box.left(), box.right() - player.x()),
            Math.max(player.y() - box.top(), box.bottom() - player.y()));
    Surroundings around = new Surroundings(radius, item -> 1);
    known.survey(around);
    around.items[around.place(0, 0)] = 1;
    for (SeenMonster monster : known.monsters()) {
      int place = around.place(monster.x() - player.x(), monster.y() - player.y());
      if (place >= 0) {
        around.items[place] = 1;
      }
    }
    return around;
  }

  private void explain(Look look) {
    int place = Collections.binarySearch(looks, look, BY_GLYPH_AND_NAME);
    if (place < 0) {
      looks.add(-place - 1, look);
    }
  }

  Knowledge.Box box() {
    return box;
  }

  List<String> rows() {
    return rows;
  }

  /** The names of what each character stands for here. */
  Map<Character, List<String>> legend() {
    return looks.stream()
        .collect(groupingBy(Look::glyph, TreeMap::new, mapping(Look::name, toList())));
  }

  /** All that is drawn, by character and then by name. */
  List<Look> looks() {
    return looks;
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
