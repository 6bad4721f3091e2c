package dev.undercroft.views.frame;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.List;

/**
 * What a trial writes on a tile, where sprites look alike: a lever's or potion's letter, a trap's
 * damage, a gate's number.
 *
 * @param colour 0xRRGGBB
 */
public record Label(int x, int y, String text, int colour) {
  private static final int WHITE = 0xffffff;

  /** In reading order, which is how gates are numbered. Other games than trials have none. */
  public static List<Label> allIn(Knowledge known) {
    if (known.brief() == null) {
      return List.of();
    }
    List<Label> labels = new ArrayList<>();
    int gates = 0;
    for (int y = 0; y < known.height(); y++) {
      for (int x = 0; x < known.width(); x++) {
        Terrain terrain = known.terrain(x, y);
        if (terrain == null) {
          continue;
        }
        List<SeenItem> pile = known.items(x, y);
        Look look = terrain.look();
        if (terrain.role() == Role.GATE || terrain.role() == Role.RAISED_GATE) {
          labels.add(new Label(x, y, Integer.toString(++gates), look.colour()));
        } else if (terrain.role() == Role.LEVER || terrain.role() == Role.TRAP) {
          labels.add(new Label(x, y, String.valueOf(look.glyph()), look.colour()));
        } else if (!pile.isEmpty() && Character.isLetter(pile.get(0).look().glyph())) {
          labels.add(new Label(x, y, String.valueOf(pile.get(0).look().glyph()), WHITE));
        }
      }
    }
    return labels;
  }
}
