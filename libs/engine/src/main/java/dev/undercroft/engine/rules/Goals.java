package dev.undercroft.engine.rules;

import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;

/** Passes a trial as soon as its goal is met. */
final class Goals {
  private Goals() {}

  static void check(World world) {
    Trial trial = world.trial;
    if (trial != null && !world.over() && met(world, trial)) {
      Stairs.win(world);
    }
  }

  private static boolean met(World world, Trial trial) {
    Floor floor = world.floor;
    return switch (trial.goal()) {
      case REACH_PORTAL -> floor.ground.role(world.player.x, world.player.y) == Role.PORTAL;
      case FILL_BUTTONS -> false;
      case COLLECT_GEMS -> floor.loose.stream().noneMatch(loose -> isGem(floor, loose));
      case SLAY_ALL -> floor.monsters.stream().noneMatch(Creature::alive);
      case DRINK_CURES -> world.curesDrunk == trial.cures().size();
    };
  }

  private static boolean isGem(Floor floor, Floor.Loose loose) {
    var prop = floor.ground.prop(loose.x(), loose.y());
    return prop != null && prop.role() == Role.GEM;
  }

  /** In a trial of cures, a potion is one of them or it kills. */
  static void drink(World world, ItemKind item) {
    Trial trial = world.trial;
    if (trial == null
        || trial.goal() != Trial.Goal.DRINK_CURES
        || item.category() != Category.POTION) {
      return;
    }
    if (trial.cures().contains(item.name())) {
      world.curesDrunk++;
    } else {
      Combat.harm(world, world.player, world.player.hp, "poison");
    }
  }
}
