package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Floors as text. The player is @, terrain and items have the glyphs in {@link TestKinds}, and a
 * monster is its name's first letter, a capital if it is asleep. A ? is a tile left out.
 */
final class Pictures {
  private Pictures() {}

  /** The floor starts at the @, or without one at the stairs up. */
  static FloorMap.Builder read(String picture, String name, Ruleset ruleset) {
    List<String> rows = picture.lines().toList();
    var floor =
        FloorMap.builder(name, rows.get(0).length(), rows.size(), ruleset.terrain(Role.FLOOR));
    char start = picture.contains("@") ? '@' : '<';
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        char glyph = rows.get(y).charAt(x);
        if (glyph == start) {
          floor.start(x, y);
        }
        if (glyph != '@') {
          place(floor, ruleset, glyph, x, y);
        }
      }
    }
    return floor;
  }

  /** The known tiles that pass the test. */
  static String draw(Knowledge known, BiPredicate<Integer, Integer> shown) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < known.height(); y++) {
      var row = new StringBuilder();
      for (int x = 0; x < known.width(); x++) {
        row.append(known.terrain(x, y) != null && shown.test(x, y) ? glyph(known, x, y) : '?');
      }
      rows.add(row.toString());
    }
    return String.join("\n", rows);
  }

  static String draw(Knowledge known) {
    return draw(known, (x, y) -> true);
  }

  private static void place(FloorMap.Builder floor, Ruleset ruleset, char glyph, int x, int y) {
    for (Terrain terrain : ruleset.terrains()) {
      if (terrain.look().glyph() == glyph) {
        floor.terrain(x, y, terrain);
        return;
      }
    }
    for (ItemKind item : ruleset.items()) {
      if (item.look().glyph() == glyph) {
        floor.item(item.name(), x, y);
        return;
      }
    }
    for (MonsterKind monster : ruleset.monsters()) {
      if (monster.look().glyph() == Character.toLowerCase(glyph)) {
        Boolean asleep = Character.isUpperCase(glyph) ? Boolean.TRUE : null;
        floor.monster(new Placement(monster.name(), x, y, null, asleep));
        return;
      }
    }
    throw new IllegalArgumentException("nothing is drawn as " + glyph);
  }

  private static char glyph(Knowledge known, int x, int y) {
    SeenMonster monster = known.monster(x, y);
    if (known.player().x() == x && known.player().y() == y) {
      return '@';
    } else if (monster != null) {
      char glyph = monster.kind().look().glyph();
      return monster.awareness() == Awareness.ASLEEP ? Character.toUpperCase(glyph) : glyph;
    } else if (known.prop(x, y) != null) {
      return known.prop(x, y).look().glyph();
    } else if (!known.items(x, y).isEmpty()) {
      return known.items(x, y).get(0).look().glyph();
    }
    return known.terrain(x, y).look().glyph();
  }
}
