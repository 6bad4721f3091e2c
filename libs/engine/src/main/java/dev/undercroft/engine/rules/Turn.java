package dev.undercroft.engine.rules;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Stage;
import java.util.List;

/**
 * A turn: the player's action, then the ruleset's stages in its order, then the turn cap. A trial's
 * goal is checked before and after the stages.
 */
final class Turn {
  private Turn() {}

  static void begin(World world) {
    if (world.options.provisioned()) {
      Pack.provision(world);
    }
    Trial trial = world.trial;
    if (trial != null) {
      world.player.maxHp = trial.hp();
      world.player.hp = trial.hp();
      world.player.food = trial.food() > 0 ? trial.food() : -1;
    }
    Position start = world.floor.heading.start();
    world.placePlayer(start.x(), start.y());
    world.note(Notice.WELCOME, world.floor.heading.name());
    settle(world);
  }

  static void play(World world, Action action) {
    world.events.clear();
    world.turn++;
    world.noise = 0;
    world.pushed = false;
    PlayerActions.play(world, action);
    world.look();
    Goals.check(world);
    List<Stage> stages = world.rules.stages();
    for (int i = 0; i < stages.size() && !world.over(); i++) {
      run(stages.get(i), world);
    }
    Goals.check(world);
    checkTurnCap(world);
    settle(world);
  }

  private static void run(Stage stage, World world) {
    switch (stage) {
      case ROCKS_FALL -> Gravity.rocksFall(world);
      case BUTTONS_PRESS -> Buttons.press(world);
      case MONSTERS_ACT -> Minds.monstersAct(world);
      case STATUSES_TICK -> Upkeep.statusesTick(world);
      case OIL_BURNS -> Upkeep.oilBurns(world);
      case HUNGER_GROWS -> Upkeep.hungerGrows(world);
      case WOUNDS_HEAL -> Upkeep.woundsHeal(world);
    }
  }

  private static void checkTurnCap(World world) {
    if (!world.over() && world.turn >= world.turnCap()) {
      world.note(Notice.OUT_OF_TURNS);
      world.end(Ending.TIMEOUT);
    }
  }

  /** Takes a last look, clears away the dead, and numbers newcomers in reading order. */
  private static void settle(World world) {
    world.look();
    List<Monster> monsters = world.floor.monsters;
    boolean newcomers = false;
    for (int i = monsters.size() - 1; i >= 0; i--) {
      Monster monster = monsters.get(i);
      if (!monster.alive()) {
        monsters.remove(i);
      } else if (monster.seenAs == 0 && world.sees(monster)) {
        newcomers = true;
      }
    }
    world.floor.listWoundUpBlows();
    if (newcomers) {
      Sightings.inReadingOrder(monsters, world::sees).forEach(world::idOf);
    }
  }
}
