package dev.undercroft.content.rules;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * A game of depths on a floor drawn with the ruleset's own glyphs, where {@code @} is the player.
 */
final class Stage {
  static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");

  private final FloorMap.Builder floor;
  private final List<FloorMap> below = new ArrayList<>();
  private String seed = "stage";

  Stage(String... rows) {
    floor = FloorMap.builder("Stage", rows[0].length(), rows.length, DEPTHS.terrain(Role.FLOOR));
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length(); x++) {
        char glyph = rows[y].charAt(x);
        if (glyph == '@') {
          floor.start(x, y);
        } else {
          floor.terrain(
              x,
              y,
              DEPTHS.terrains().stream()
                  .filter(kind -> kind.look().glyph() == glyph)
                  .findFirst()
                  .orElseThrow());
        }
      }
    }
  }

  Stage awake(String monster, int x, int y) {
    floor.monster(new Placement(monster, x, y, null, false));
    return this;
  }

  Stage asleep(String monster, int x, int y) {
    floor.monster(new Placement(monster, x, y, null, true));
    return this;
  }

  Stage item(String item, int x, int y) {
    floor.item(item, x, y);
    return this;
  }

  Stage terrain(String terrain, int x, int y) {
    floor.terrain(x, y, DEPTHS.terrain(terrain));
    return this;
  }

  Stage dark() {
    floor.dark(true);
    return this;
  }

  Stage above(Stage next) {
    below.add(next.floor.build());
    return this;
  }

  Stage seed(String value) {
    seed = value;
    return this;
  }

  Game start() {
    Dungeon.Builder dungeon = Dungeon.builder(seed).floor(floor.build());
    below.forEach(dungeon::floor);
    return Game.start(DEPTHS, dungeon.build());
  }

  /** Plays steps (n, s, e, w), waits (.), pickups (,) and stairs (>), and gives their messages. */
  static List<String> play(Game game, String keys) {
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < keys.length() && !game.over(); i++) {
      messages.addAll(
          play(
              game,
              switch (keys.charAt(i)) {
                case '.' -> Action.WAIT;
                case ',' -> Action.PICKUP;
                case '>' -> Action.ENTER_PORTAL;
                default -> new Action.Move(Direction.STRAIGHT.get("nsew".indexOf(keys.charAt(i))));
              }));
    }
    return messages;
  }

  static List<String> play(Game game, Action action) {
    game.play(action);
    return game.knowledge().messages();
  }

  static Position position(Game game) {
    return new Position(game.knowledge().player().x(), game.knowledge().player().y());
  }

  static int wounds(Game game) {
    return game.knowledge().player().maxHp() - game.knowledge().player().hp();
  }
}
