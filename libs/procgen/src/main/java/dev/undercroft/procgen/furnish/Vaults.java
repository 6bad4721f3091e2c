package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.procgen.level.Symbols;
import dev.undercroft.procgen.vaults.Mine;
import dev.undercroft.procgen.vaults.Puzzle;
import dev.undercroft.procgen.vaults.Stamps;
import dev.undercroft.procgen.vaults.Stencil;
import java.util.ArrayList;
import java.util.List;

/** Chooses a floor's vaults, and builds them where they were stamped. */
final class Vaults {
  private static final Options PROOF = new Options(false, false, false, false, 1000);

  private Vaults() {}

  /** The largest come first, while there is most room. */
  static List<Stencil> choose(Ruleset ruleset, FloorPlan plan, int handDrawn, Dice dice) {
    List<Stencil> stencils = new ArrayList<>();
    if (plan.mineGems() > 0) {
      stencils.add(Mine.dig(plan.mineGems(), dice));
    }
    if (plan.vaultBoulders() > 0) {
      Puzzle puzzle = Puzzle.devise(plan.vaultBoulders(), dice);
      prove(ruleset, puzzle);
      stencils.add(puzzle.stencil().turned(dice));
    }
    stencils.addAll(Stencil.handDrawn(handDrawn, dice, ruleset.revisions().vaults()));
    for (int i = 0; i < plan.lockedDoors(); i++) {
      stencils.add(Stencil.STRONGROOM.turned(dice));
    }
    return stencils;
  }

  static void build(Site site, Stamps.Stamp stamp, SpawnTable treasure) {
    Stencil stencil = stamp.stencil();
    List<Integer> hoard = new ArrayList<>();
    for (int y = 0; y < stencil.height(); y++) {
      for (int x = 0; x < stencil.width(); x++) {
        int at = site.grid.at(stamp.left() + x, stamp.top() + y);
        if (stencil.symbol(x, y) != '#') {
          site.vaultTiles.set(at);
        }
        if (stencil.symbol(x, y) == Stencil.TREASURE) {
          hoard.add(at);
        } else if (stencil.symbol(x, y) == Stencil.MONSTER) {
          site.guardPosts.add(at);
        }
      }
    }
    if (!stencil.sealed()) {
      site.shelves.addAll(hoard);
      return;
    }
    paint(site.ruleset, site.floor, stamp);
    List<String> prizes = hoard.isEmpty() ? List.of() : treasure.roll(site.dice);
    for (int i = 0; i < prizes.size(); i++) {
      site.putItem(hoard.get((i + 1) % hoard.size()), prizes.get(i));
    }
  }

  /** Plays the solution in the engine, in a dungeon of this room alone. */
  private static void prove(Ruleset ruleset, Puzzle puzzle) {
    Stencil stencil = puzzle.stencil();
    FloorMap.Builder room =
        FloorMap.builder("", stencil.width(), stencil.height(), ruleset.terrain(Role.WALL));
    paint(ruleset, room, new Stamps.Stamp(stencil, 0, 0));
    Position door = puzzle.door();
    room.terrain(door.x(), door.y(), ruleset.terrain(Role.OPEN_DOOR)).start(door.x(), door.y());
    Game game = Game.start(ruleset, Dungeon.builder("").options(PROOF).floor(room.build()).build());
    puzzle.solution().forEach(way -> game.play(new Action.Move(way)));
    PlayerState player = game.knowledge().player();
    if (stencil.symbol(player.x(), player.y()) != Stencil.TREASURE) {
      throw new IllegalStateException("the engine refused the solution of " + stencil.rows());
    }
  }

  private static void paint(Ruleset ruleset, FloorMap.Builder floor, Stamps.Stamp stamp) {
    for (int y = 0; y < stamp.stencil().height(); y++) {
      for (int x = 0; x < stamp.stencil().width(); x++) {
        Role role = Symbols.role(stamp.stencil().symbol(x, y)).orElse(Role.FLOOR);
        if (role.isProp()) {
          floor.terrain(stamp.left() + x, stamp.top() + y, ruleset.terrain(Role.FLOOR));
        }
        boolean bricked = role == Role.WINDOW && !Site.has(ruleset, role);
        floor.terrain(
            stamp.left() + x, stamp.top() + y, ruleset.terrain(bricked ? Role.WALL : role));
      }
    }
  }
}
