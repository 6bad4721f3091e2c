package dev.undercroft.views.affordances;

import static java.util.Objects.requireNonNullElse;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.views.affordances.Offers.Urgency;
import dev.undercroft.views.scene.Thing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Offers what takes the player across the floor: exploring, fetching, pushing and leaving. */
final class Journeys {
  private static final int MOST_OF_A_KIND = 3;
  private static final int MOST_ITEMS = 8;
  private static final int MOST_PUSHES = 48;
  private static final String ROUGHLY = ", through a trap or an obstacle";

  private final Offers offers;
  private final Knowledge known;
  private final Routes routes;
  private final Map<String, Integer> offered = new HashMap<>();

  private Journeys(Offers offers) {
    this.offers = offers;
    this.known = offers.known;
    this.routes = offers.routes;
  }

  static void offer(Offers offers) {
    Journeys journeys = new Journeys(offers);
    journeys.explore(rough -> Explore.goal(offers.known, offers.routes, rough));
    for (Thing thing : Thing.allIn(offers.known)) {
      if (thing.kind() == Thing.Kind.ITEM) {
        journeys.fetch(thing.at());
      } else if (thing.kind() == Thing.Kind.FEATURE) {
        journeys.visit(thing);
      }
    }
  }

  /** Only exploring and the ways down, and not with their true targets. */
  static void offerWaysOn(Offers offers) {
    Journeys journeys = new Journeys(offers);
    journeys.explore(rough -> Explore.anyGoal(offers.known, offers.routes, rough));
    for (Thing thing : Thing.allIn(offers.known)) {
      Role role = offers.known.role(thing.at().x(), thing.at().y());
      if (thing.kind() == Thing.Kind.FEATURE && (role == Role.STAIRS_DOWN || role == Role.PORTAL)) {
        journeys.visit(thing);
      }
    }
  }

  /** A walk to any tile that the player could stand on. */
  static Optional<Affordance> travel(Offers offers, Position tile) {
    if (offers.track == Track.BARE
        || tile.equals(offers.here)
        || !offers.routes.reachesSmoothly(tile)
        || !offers.routes.isStandable(tile)) {
      return Optional.empty();
    }
    return Optional.of(
        Affordance.macro(
            Offers.id("goto", tile),
            "go to " + tile.x() + "," + tile.y(),
            () -> new Errand(offers.track, tile, false, null, "you arrived"),
            tile));
  }

  /** Why {@link #travel} offers nothing. */
  static String whyNoWayTo(Offers offers, Position tile) {
    Knowledge known = offers.known;
    Terrain terrain = known.terrain(tile.x(), tile.y());
    SeenMonster monster = known.monster(tile.x(), tile.y());
    if (tile.equals(offers.here)) {
      return "you are already on that tile";
    } else if (terrain == null) {
      return "you have not seen that tile; you are at " + offers.here.x() + "," + offers.here.y();
    } else if (monster != null) {
      return "the " + monster.name() + " stands on that tile";
    }
    Terrain top = requireNonNullElse(known.prop(tile.x(), tile.y()), terrain);
    if (top.role().step() != Step.WALK && top.role().step() != Step.OPEN) {
      return "goto will not enter the " + top.name() + " on that tile";
    }
    return offers.routes.reaches(tile)
        ? "every known way there crosses a trap"
            + (offers.routes.guided ? " or needs something smashed" : "")
        : "you know no open way to that tile";
  }

  private void explore(Function<Boolean, @Nullable Position> goals) {
    for (boolean rough : List.of(false, true)) {
      Position goal = goals.apply(rough);
      if (goal != null) {
        offers.add(
            rough ? Urgency.LAST_RESORT : Urgency.EXPLORE,
            Affordance.macro(
                rough ? "explore:force" : "explore",
                rough ? "explore" + ROUGHLY : "explore, picking up useful items",
                () -> new Explore(offers.track, rough),
                goal));
        return;
      }
    }
  }

  private void fetch(Position at) {
    SeenItem item = offers.loot.takenAt(at);
    if (item == null) {
      return;
    }
    String label = "pick up the " + item.name() + offers.where(at);
    if (at.equals(offers.here)) {
      offers.add(Urgency.OTHER, Affordance.single("pickup", label, Action.PICKUP, at));
    } else if (canStandOn(at)) {
      Urgency urgency =
          offers.loot.isUseful(item)
              ? ration("items", MOST_ITEMS, Urgency.OTHER)
              : ration("spares", 1, Urgency.OTHER);
      errand(
          urgency,
          Offers.id("take", at),
          label,
          at,
          Action.PICKUP,
          "you picked up the " + item.name());
    }
  }

  private void visit(Thing feature) {
    Position at = feature.at();
    String it = "the " + feature.name();
    switch (known.role(at.x(), at.y())) {
      case STAIRS_DOWN -> {
        if (known.floor() < known.floorCount()) {
          leave(Urgency.GO_ON, "descend", "take", "stairs down", at);
        }
      }
      case STAIRS_UP -> {
        if (known.floor() > 1) {
          leave(Urgency.STEP, "ascend", "take", "stairs up", at);
        }
      }
      case PORTAL -> {
        if (!sealed()) {
          leave(Urgency.GO_ON, "portal", "enter", "portal", at);
        }
      }
      case LOCKED_DOOR -> {
        if (known.canEnter(at.x(), at.y())) {
          bump(Urgency.SIDE_ERRAND, "unlock", "unlock " + it, at, it + " was open");
        }
      }
      case GEM -> bump(Urgency.SIDE_ERRAND, "take", "pick up " + it, at, "you got there");
      case LAMP -> bump(Urgency.OTHER, "light", "light " + it, at, it + " was lit");
      case LIT_LAMP -> bump(Urgency.UNLISTED, "douse", "put out " + it, at, it + " was out");
      case BOULDER -> Direction.STRAIGHT.forEach(way -> push(it, at, way));
      default -> {}
    }
  }

  private void leave(Urgency urgency, String id, String verb, String exit, Position at) {
    String label = verb + " the " + exit + offers.where(at);
    if (at.equals(offers.here)) {
      offers.add(urgency, Affordance.single(id, label, Action.ENTER_PORTAL, at));
    } else if (routes.reaches(at) && routes.isStandable(at)) {
      String how = routes.isRough(at) ? ROUGHLY : "";
      errand(urgency, id, label + how, at, Action.ENTER_PORTAL, "you left the floor");
      errand(
          urgency == Urgency.GO_ON ? Urgency.OTHER : Urgency.UNLISTED,
          "goto:" + exit.replace(' ', '-'),
          "go to the " + exit + how,
          at,
          null,
          "you arrived");
    }
  }

  private boolean sealed() {
    return known.monsters().stream().anyMatch(monster -> monster.kind().has(Trait.SEALS_PORTAL))
        || known.events().contains(new Event.Noted(Notice.PORTAL_SEALED, ""));
  }

  private void bump(Urgency urgency, String verb, String label, Position at, String outcome) {
    if (routes.reachesSmoothly(at)) {
      errand(
          ration(verb, MOST_OF_A_KIND, urgency),
          Offers.id(verb, at),
          label + offers.where(at),
          at,
          null,
          outcome);
    }
  }

  private void push(String boulder, Position at, Direction way) {
    Position behind = new Position(at.x() - way.dx(), at.y() - way.dy());
    Position beyond = at.step(way);
    Role landing = known.role(beyond.x(), beyond.y());
    if (landing.bearsProps()
        && known.monster(beyond.x(), beyond.y()) == null
        && canStandOn(behind)) {
      String label =
          "push "
              + boulder
              + " at "
              + at.x()
              + ","
              + at.y()
              + " "
              + way.word()
              + (landing == Role.BUTTON ? " onto a button" : "");
      offers.add(
          ration("pushes", MOST_PUSHES, Urgency.OTHER),
          Affordance.macro(
              Offers.id("push", at) + ":" + way.word(),
              label,
              () ->
                  new Errand(
                      offers.track,
                      behind,
                      false,
                      new Action.Move(way),
                      "you had pushed " + boulder),
              at));
    }
  }

  private void errand(
      Urgency urgency,
      String id,
      String label,
      Position at,
      @Nullable Action onArrival,
      String outcome) {
    boolean rough = routes.isRough(at);
    offers.add(
        urgency,
        Affordance.macro(
            id, label, () -> new Errand(offers.track, at, rough, onArrival, outcome), at));
  }

  private boolean canStandOn(Position tile) {
    return routes.reachesSmoothly(tile) && routes.isStandable(tile);
  }

  /** Only the nearest few of a sort are listed. */
  private Urgency ration(String sort, int most, Urgency urgency) {
    return offered.merge(sort, 1, Integer::sum) <= most ? urgency : Urgency.UNLISTED;
  }
}
