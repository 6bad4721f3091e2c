package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.affordances.Offers.Urgency;
import dev.undercroft.views.scene.Thing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The plain track's choices: what can be done, with no word on what is wise. Which ones are listed
 * depends on distance alone, and {@link Affordances} shuffles them.
 */
final class PlainChoices {
  private static final int MOST_QUARRIES = 5;
  private static final int MOST_DESTINATIONS = 10;

  private final Offers offers;
  private final Knowledge known;
  private final Routes routes;
  private int destinations;

  private PlainChoices(Offers offers) {
    this.offers = offers;
    known = offers.known;
    routes = offers.routes;
  }

  static void offer(Offers offers) {
    PlainChoices choices = new PlainChoices(offers);
    Direction.allowed(offers.known.options().fourWay()).forEach(choices::step);
    choices.fights();
    choices.belongings();
    choices.rest();
    choices.explore();
    Thing.allIn(offers.known).stream()
        .filter(thing -> thing.kind() != Thing.Kind.MONSTER)
        .forEach(choices::visit);
  }

  private void step(Direction way) {
    Position to = offers.here.step(way);
    Moves.smash(offers, way);
    if (Moves.doesSomething(known, to)) {
      String marked = known.threatened(to.x(), to.y()) ? " (a marked tile)" : "";
      add(Moves.move(known, way, to, marked));
    }
  }

  private void fights() {
    List<SeenMonster> monsters = new ArrayList<>(Fight.withinReach(known, routes));
    monsters.sort(
        Comparator.<SeenMonster>comparingInt(monster -> Threats.distance(offers.player, monster))
            .thenComparingInt(SeenMonster::id));
    for (int i = 0; i < monsters.size(); i++) {
      SeenMonster monster = monsters.get(i);
      Position at = Fight.tileOf(monster);
      Moves.strike(offers, monster, Urgency.OTHER);
      offers.add(
          i < MOST_QUARRIES ? Urgency.OTHER : Urgency.UNLISTED,
          Affordance.macro(
              "fight:" + monster.id(),
              "fight the " + monster.name() + offers.where(at),
              () -> new Fight(Track.PLAIN, monster.id()),
              at));
    }
  }

  private void belongings() {
    for (SeenItem item : known.pack()) {
      if (item.category().equippable()) {
        add(Uses.equip(item));
      } else if (item.category() == Category.LAMP) {
        Uses.lamp(offers, item);
      } else if (item.category().consumable()) {
        add(Affordance.byId("use:" + item.name(), new Action.Use(item.name())));
      }
      Uses.drop(offers, item, offers.loot.packIsFull() ? Urgency.OTHER : Urgency.UNLISTED);
    }
    SeenItem underfoot = offers.loot.takenAt(offers.here);
    if (underfoot != null) {
      add(
          Affordance.single(
              "pickup", "pick up the " + underfoot.name(), Action.PICKUP, offers.here));
    }
  }

  private void rest() {
    add(Affordance.byId("wait", Action.WAIT));
    if (Rest.helps(known)) {
      add(
          Affordance.macro(
              "rest", "rest until you have recovered", () -> new Rest(Track.PLAIN), null));
    }
  }

  private void explore() {
    Position edge = Explore.goal(known, routes, false);
    if (edge != null) {
      add(
          Affordance.macro(
              "explore",
              "explore the nearest unseen ground",
              () -> new Explore(Track.PLAIN, false),
              edge));
    }
  }

  private void visit(Thing thing) {
    Position at = thing.at();
    Role role = known.role(at.x(), at.y());
    if (thing.kind() == Thing.Kind.ITEM) {
      walk(Offers.id("goto", at), "go to the " + thing.name() + offers.where(at), at, true);
    } else if (role == Role.STAIRS_DOWN) {
      exit("descend", "take", "stairs down", at);
    } else if (role == Role.STAIRS_UP && known.floor() > 1) {
      exit("ascend", "take", "stairs up", at);
    } else if (role == Role.PORTAL) {
      exit("portal", "enter", "portal", at);
    } else if (Routes.endsInABump(known, at) && routes.reachesSmoothly(at)) {
      Position beside = routes.before(at);
      walk(
          Offers.id("goto", beside),
          "go next to the " + thing.name() + offers.where(at),
          beside,
          true);
    }
  }

  private void exit(String id, String verb, String exit, Position at) {
    if (at.equals(offers.here)) {
      add(Affordance.single(id, verb + " the " + exit, Action.ENTER_PORTAL, at));
    } else {
      walk("goto:" + exit.replace(' ', '-'), "go to the " + exit + offers.where(at), at, false);
    }
  }

  private void walk(String id, String label, Position to, boolean rationed) {
    if (!to.equals(offers.here) && routes.reachesSmoothly(to) && routes.isStandable(to)) {
      offers.add(
          rationed && ++destinations > MOST_DESTINATIONS ? Urgency.UNLISTED : Urgency.OTHER,
          Affordance.macro(
              id, label, () -> new Errand(Track.PLAIN, to, false, null, "you arrived"), to));
    }
  }

  private void add(Affordance choice) {
    offers.add(Urgency.OTHER, choice);
  }
}
