package dev.undercroft.engine.rules;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Status;

/** Hands each of the player's actions to the rule that plays it. */
record PlayerActions(World world) implements Action.Visitor {
  static void play(World world, Action action) {
    if (world.player.has(Status.ASLEEP)) {
      world.note(Notice.SLEEPING);
    } else {
      action.accept(new PlayerActions(world));
    }
  }

  @Override
  public void move(Action.Move action) {
    Steps.move(world, action.direction());
  }

  @Override
  public void attack(Action.Attack action) {
    Steps.attack(world, action.direction());
  }

  @Override
  public void rangedAttack(Action.RangedAttack action) {
    Combat.playerShoots(world, action.direction(), action.distance());
  }

  @Override
  public void drop(Action.Drop action) {
    Pack.drop(world, action.item());
  }

  @Override
  public void use(Action.Use action) {
    Pack.use(world, action.item());
  }

  @Override
  public void equip(Action.Equip action) {
    Pack.equip(world, action.item());
  }

  @Override
  public void waitTurn(Action.Wait action) {
    if (world.rules.on(RuleSwitch.WAITING_PUTS_OUT_FIRE)) {
      Effects.cure(world, world.player, Status.BURNING);
    }
  }

  @Override
  public void pickup(Action.Pickup action) {
    Pack.pickUp(world);
  }

  @Override
  public void enterPortal(Action.EnterPortal action) {
    Stairs.take(world);
  }
}
