package dev.undercroft.views.affordances;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.views.affordances.Offers.Urgency;
import dev.undercroft.views.scene.Bearing;
import dev.undercroft.views.scene.Hazards;
import java.util.List;

/** Offers single steps, blows, and fights. */
final class Moves {
  private static final int MOST_QUARRIES = 5;
  private static final int LONGEST_RETREAT = 6;
  private static final int CORRIDOR_EXITS = 3;

  private Moves() {}

  static void offer(Offers offers) {
    Hazards hazards = Hazards.of(offers.known);
    boolean endangered = hazards.at(offers.here.x(), offers.here.y());
    retreat(offers);
    fights(offers, endangered);
    for (Direction way : Direction.allowed(offers.known.options().fourWay())) {
      step(offers, way, hazards, endangered);
    }
    boolean burning =
        offers.player.statuses().containsKey(Status.BURNING)
            && offers.known.ruleset().rules().on(RuleSwitch.WAITING_PUTS_OUT_FIRE);
    offers.add(
        burning && !endangered ? Urgency.PREPARE_TO_FIGHT : Urgency.STEP,
        Affordance.single(
            "wait", burning ? "wait, and beat out the flames" : "wait", Action.WAIT, null));
  }

  private static void fights(Offers offers, boolean endangered) {
    List<SeenMonster> monsters = Fight.withinReach(offers.known, offers.routes);
    Urgency urgency = offers.hunted() ? Urgency.FIGHT : Urgency.PICK_A_FIGHT;
    if (!monsters.isEmpty()) {
      Position first = Fight.tileOf(monsters.get(0));
      String whom =
          "the "
              + monsters.get(0).name()
              + (monsters.size() > 1 ? " and the others in view" : offers.where(first));
      offers.add(
          endangered ? Urgency.OTHER : urgency,
          Affordance.macro(
              "fight", "fight " + whom, () -> new Fight(offers.track, Fight.ANY), first));
    }
    for (int i = 0; i < monsters.size(); i++) {
      SeenMonster monster = monsters.get(i);
      Position at = Fight.tileOf(monster);
      strike(offers, monster, urgency);
      offers.add(
          monsters.size() > 1 && i < MOST_QUARRIES ? Urgency.OTHER : Urgency.UNLISTED,
          Affordance.macro(
              "fight:" + monster.id(),
              "fight only the " + monster.name() + offers.where(at),
              () -> new Fight(offers.track, monster.id()),
              at));
    }
  }

  /** Offers the blow or shot that would hit the monster now, if there is one. */
  static void strike(Offers offers, SeenMonster monster, Urgency urgency) {
    Action strike = Fight.strike(offers.known, monster);
    if (strike != null) {
      Position at = Fight.tileOf(monster);
      String verb = strike instanceof Action.Attack ? "attack" : "shoot";
      String way = Bearing.of(offers.player, at).direction();
      offers.add(
          urgency,
          Affordance.single(
              verb + ":" + way, verb + " the " + monster.name() + " to the " + way, strike, at));
    }
  }

  /**
   * In a corridor a crowd comes one at a time. It is offered if the player would be there first.
   */
  private static void retreat(Offers offers) {
    List<SeenMonster> crowd = offers.known.monsters().stream().filter(Threats::approaches).toList();
    if (crowd.size() < 2) {
      return;
    }
    Routes routes = offers.routes;
    Position corridor =
        routes.nearest(
            tile ->
                isCorridor(offers.known, tile)
                    && routes.isStandable(tile)
                    && crowd.stream()
                        .allMatch(
                            monster -> Threats.turnsToReach(monster, tile) >= routes.cost(tile)),
            LONGEST_RETREAT);
    if (corridor != null && !corridor.equals(offers.here)) {
      offers.add(
          Urgency.PREPARE_TO_FIGHT,
          Affordance.macro(
              "retreat",
              "retreat into the corridor" + offers.where(corridor),
              () -> new Errand(offers.track, corridor, false, null, "you were in the corridor"),
              corridor));
    }
  }

  private static boolean isCorridor(Knowledge known, Position tile) {
    return Direction.ALL.stream()
            .map(tile::step)
            .map(next -> known.terrain(next.x(), next.y()))
            .filter(terrain -> terrain == null || terrain.role() != Role.WALL)
            .count()
        <= CORRIDOR_EXITS;
  }

  private static void step(Offers offers, Direction way, Hazards hazards, boolean endangered) {
    Knowledge known = offers.known;
    Position to = offers.here.step(way);
    smash(offers, way);
    if (!doesSomething(known, to)) {
      return;
    }
    Step step = known.role(to.x(), to.y()).step();
    boolean struck = step != Step.TOGGLE_LAMP && hazards.at(to.x(), to.y());
    boolean escapes = endangered && !struck && step.moves() && step != Step.SPRING;
    offers.add(
        escapes ? Urgency.SURVIVE : Urgency.STEP,
        move(known, way, to, struck ? ", into danger" : escapes ? ", out of danger" : ""));
  }

  /** Offers to smash what stands that way, if it can be. */
  static void smash(Offers offers, Direction way) {
    Position to = offers.here.step(way);
    Terrain prop = offers.known.prop(to.x(), to.y());
    if (prop != null && offers.known.smashes(prop.role())) {
      offers.add(
          Urgency.STEP,
          Affordance.single(
              "smash:" + way.word(),
              "smash the " + prop.name() + " to the " + way.word(),
              new Action.Attack(way),
              to));
    }
  }

  /** Whether a step onto the next tile does anything but fail or attack. */
  static boolean doesSomething(Knowledge known, Position to) {
    return known.monster(to.x(), to.y()) == null
        && (known.canEnter(to.x(), to.y())
            || known.role(to.x(), to.y()).step() == Step.TOGGLE_LAMP);
  }

  static Affordance move(Knowledge known, Direction way, Position to, String remark) {
    String label =
        "move " + way.word() + consequence(known, to, known.role(to.x(), to.y())) + remark;
    return Affordance.single("move:" + way.word(), label, new Action.Move(way), to);
  }

  private static String consequence(Knowledge known, Position to, Role role) {
    Terrain top = role.isProp() ? known.prop(to.x(), to.y()) : known.terrain(to.x(), to.y());
    String name = requireNonNull(top).name();
    return switch (role.step()) {
      case OPEN, UNLOCK -> " to open the " + name;
      case DIG -> " to dig";
      case PUSH -> " to push the " + name;
      case COLLECT, SPRING -> " onto the " + name;
      case TOGGLE_LAMP -> (role == Role.LAMP ? " to light the " : " to put out the ") + name;
      case PULL -> " to pull " + name;
      case WALK, BLOCKED -> "";
    };
  }
}
