package dev.undercroft.views.scene;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.procgen.Dungeons;
import java.util.List;

/** Games for tests: generated from a seed, or drawn in the glyphs of depths with nobody asleep. */
public final class Drawn {
  public static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");
  public static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");

  private Drawn() {}

  public static Game generated(Ruleset ruleset, int seed) {
    return Game.start(
        ruleset,
        Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), Integer.toString(seed))));
  }

  public static Game level(String picture) {
    return level(picture, new Options(false, false, false, false, 0));
  }

  public static Game level(String picture, Options options) {
    List<String> rows = picture.lines().toList();
    var floor =
        FloorMap.builder("The Test", rows.get(0).length(), rows.size(), DEPTHS.terrain(Role.FLOOR));
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        place(floor, rows.get(y).charAt(x), x, y);
      }
    }
    return Game.start(
        DEPTHS, Dungeon.builder("test").options(options).floor(floor.build()).build());
  }

  public static Position playerIn(Game game) {
    PlayerState player = game.knowledge().player();
    return new Position(player.x(), player.y());
  }

  private static void place(FloorMap.Builder floor, char glyph, int x, int y) {
    if (glyph == '@') {
      floor.start(x, y);
    }
    DEPTHS.terrains().stream()
        .filter(kind -> kind.look().glyph() == glyph)
        .findFirst()
        .ifPresent(kind -> floor.terrain(x, y, kind));
    DEPTHS.items().stream()
        .filter(kind -> kind.look().glyph() == glyph)
        .findFirst()
        .ifPresent(kind -> floor.item(kind.name(), x, y));
    DEPTHS.monsters().stream()
        .filter(kind -> kind.look().glyph() == glyph)
        .findFirst()
        .ifPresent(kind -> floor.monster(new Placement(kind.name(), x, y, null, false)));
  }
}
