package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.engine.sight.GrowingGrid;

/** All that a monster can learn of the player. Its mind asks here, and looks nowhere else. */
final class Senses {
  static final int WALKING = 1;
  static final int FIGHTING = 2;

  private Senses() {}

  static boolean sees(World world, Monster monster) {
    Player player = world.player;
    if (!world.vision.inLine(monster.x, monster.y)) {
      return false;
    }
    int reach = monster.kind.sight();
    if (player.has(Status.HIDDEN)) {
      reach = Math.min(reach, world.rules.number(RuleNumber.HIDDEN_SIGHT));
    } else if (!playerLit(world) && !monster.kind.has(Trait.SEES_IN_DARK)) {
      reach = Math.min(reach, world.rules.number(RuleNumber.DARK_SIGHT));
    }
    return FieldOfView.within(reach, monster.x - player.x, monster.y - player.y);
  }

  static boolean hears(World world, Monster monster) {
    return world.noise > 0
        && monster.distance(world.player.x, world.player.y)
            <= monster.kind.hearing()
                + (world.noise == FIGHTING ? world.rules.number(RuleNumber.FIGHT_NOISE) : 0);
  }

  /** Whether a monster that is not looking for the player notices them this turn. */
  static boolean notices(World world, Monster monster) {
    if (monster.awareness == Awareness.UNAWARE && sees(world, monster)) {
      boolean plain =
          !world.player.has(Status.HIDDEN)
              && (playerLit(world) || monster.kind.has(Trait.SEES_IN_DARK));
      if (world.chance(plain ? RuleNumber.SPOT_PERCENT : RuleNumber.SPOT_IN_DARK_PERCENT)) {
        return true;
      }
    }
    return hears(world, monster)
        && world.chance(
            world.noise == FIGHTING ? RuleNumber.HEAR_FIGHT_PERCENT : RuleNumber.HEAR_STEP_PERCENT);
  }

  /** Sets a monster hunting for a tile. */
  static void alert(World world, Monster monster, int x, int y) {
    if (monster.awareness != Awareness.FLEEING) {
      monster.awareness = Awareness.HUNTING;
    }
    monster.quarryX = x;
    monster.quarryY = y;
    monster.patience = world.rules.number(RuleNumber.PATIENCE);
  }

  /** Draws every monster near the source of a noise towards a tile. */
  static void rouse(World world, Creature source, int radius, int x, int y) {
    for (Monster monster : world.floor.monsters) {
      if (monster.distance(source.x, source.y) <= radius) {
        alert(world, monster, x, y);
      }
    }
  }

  /** Adds what a monster sees from where it stands to what it remembers. */
  static GrowingGrid lookAround(World world, Monster monster) {
    GrowingGrid remembered = monster.remembered;
    if (remembered == null) {
      remembered = new GrowingGrid(monster.x, monster.y);
      monster.remembered = remembered;
    }
    remembered.add(monster.x, monster.y, fieldOfView(world, monster));
    return remembered;
  }

  static int[] fieldOfView(World world, Monster monster) {
    Floor floor = world.floor;
    int[] rows = new int[FieldOfView.SIDE];
    FieldOfView.cast(floor.ground.opaque, monster.x, monster.y, rows);
    boolean needsLight = floor.heading.dark() && !monster.kind.has(Trait.SEES_IN_DARK);
    int sight = monster.kind.sight();
    for (int row = 0; row < rows.length; row++) {
      rows[row] &= FieldOfView.disc(sight, row);
      if (needsLight) {
        rows[row] &=
            floor.light.around(monster.x, monster.y + row - FieldOfView.RADIUS)
                | FieldOfView.disc(world.rules.number(RuleNumber.DARK_SIGHT), row);
      }
    }
    return rows;
  }

  private static boolean playerLit(World world) {
    return world.vision.lit(world.floor, world.player.x, world.player.y);
  }
}
