package dev.undercroft.engine.belief;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor's tiles as the player knew them at one turn, in reading order. It never changes. */
final class Chart {
  /** An item on the ground. */
  record Lying(Position at, SeenItem item) {}

  final String name;
  final int width;
  final int height;
  final boolean dark;
  final Position player;

  /** Null where unknown. */
  final @Nullable Terrain[] terrain;

  final BitSet known = new BitSet();
  final BitSet visible = new BitSet();
  final List<Placement> props = new ArrayList<>();

  /** The last on a tile is on top. */
  final List<Lying> items = new ArrayList<>();

  private Chart(Knowledge knowledge) {
    name = knowledge.floorName();
    width = knowledge.width();
    height = knowledge.height();
    dark = knowledge.dark();
    player = new Position(knowledge.player().x(), knowledge.player().y());
    terrain = new Terrain[width * height];
  }

  static Chart of(Knowledge knowledge) {
    var chart = new Chart(knowledge);
    for (int y = 0; y < chart.height; y++) {
      for (int x = 0; x < chart.width; x++) {
        Visibility visibility = knowledge.visibility(x, y);
        if (visibility != Visibility.UNKNOWN) {
          chart.visible.set(chart.index(x, y), visibility == Visibility.VISIBLE);
          chart.read(knowledge, x, y);
        }
      }
    }
    return chart;
  }

  int index(int x, int y) {
    return y * width + x;
  }

  int index(Position tile) {
    return index(tile.x(), tile.y());
  }

  Position position(int at) {
    return new Position(at % width, at / width);
  }

  boolean inside(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  private void read(Knowledge knowledge, int x, int y) {
    known.set(index(x, y));
    terrain[index(x, y)] = knowledge.terrain(x, y);
    Terrain prop = knowledge.prop(x, y);
    if (prop != null) {
      props.add(new Placement(prop.name(), x, y));
    }
    List<SeenItem> pile = knowledge.items(x, y);
    for (int i = pile.size() - 1; i >= 0; i--) {
      items.add(new Lying(new Position(x, y), pile.get(i)));
    }
  }
}
