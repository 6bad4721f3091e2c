package dev.undercroft.views.affordances;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.scene.Hazards;
import dev.undercroft.views.scene.Thing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches a macro's turns for whatever the player would want to be asked about. */
final class Lookout {
  private static final Set<Notice> ALARMS =
      EnumSet.of(
          Notice.STOLEN,
          Notice.HUNGRY,
          Notice.LAMP_DIED,
          Notice.TELEPORTED,
          Notice.TRAP_SPRUNG,
          Notice.SUMMONED);
  private static final Set<String> SLOW_HARMS = Set.of("poison", "hunger");

  private final Knowledge known;
  private final Track track;
  private final boolean fighting;
  private final int floor;
  private final int hpAtStart;
  private final Set<Integer> monstersSeen = new HashSet<>();
  private final Set<String> featuresSeen = new HashSet<>();
  private final BitSet tilesSeen = new BitSet();

  Lookout(Knowledge known, Track track, boolean fighting) {
    this.track = track;
    this.known = known;
    this.fighting = fighting;
    this.floor = known.floor();
    this.hpAtStart = known.player().hp();
    known.monsters().forEach(monster -> monstersSeen.add(monster.id()));
    discoveries(new Knowledge.Box(0, 0, known.width() - 1, known.height() - 1));
  }

  @Nullable Stop afterTurn() {
    if (known.outcome() instanceof Outcome.Ended) {
      return Stop.ENDED;
    }
    if (known.floor() != floor) {
      return Stop.done("you reached floor " + known.floor());
    }
    PlayerState player = known.player();
    Stop stop = danger(player);
    if (stop == null) {
      stop = monster(player);
    }
    if (stop != null || fighting) {
      return stop;
    }
    List<String> found = discoveries(known.view());
    return found.isEmpty()
        ? null
        : new Stop(Stop.Kind.DISCOVERY, "you found " + String.join(", ", found));
  }

  private @Nullable Stop danger(PlayerState player) {
    Hazards hazards = Hazards.of(known);
    if (hazards.at(player.x(), player.y())) {
      return new Stop(Stop.Kind.DANGER, "your tile was about to be struck");
    }
    // A macro that cannot step around a blow leaves that choice to the player.
    if (track != Track.GUIDED
        && Direction.ALL.stream()
            .anyMatch(way -> hazards.at(player.x() + way.dx(), player.y() + way.dy()))) {
      return new Stop(Stop.Kind.DANGER, "a tile beside you was about to be struck");
    }
    for (Event event : known.events()) {
      if (event instanceof Event.Noted noted && noted.notice().failure()) {
        return told(Stop.Kind.BLOCKED, event);
      }
      if (alarming(event)) {
        return told(Stop.Kind.DANGER, event);
      }
      if (event instanceof Event.Hit hit && hit.target() == Event.PLAYER) {
        if (!expected(hit)) {
          return told(Stop.Kind.DANGER, event);
        }
        if (player.hp() * 2 <= hpAtStart || Threats.grave(known)) {
          return new Stop(Stop.Kind.DANGER, "your hp fell to " + player.hp());
        }
      }
    }
    return null;
  }

  private boolean expected(Event.Hit hit) {
    return SLOW_HARMS.contains(hit.source()) || (fighting && hit.attacker() != Event.NOBODY);
  }

  private static boolean alarming(Event event) {
    return (event instanceof Event.Noted noted && ALARMS.contains(noted.notice()))
        || (event instanceof Event.StatusChanged change
            && change.creature() == Event.PLAYER
            && change.gained());
  }

  private @Nullable Stop monster(PlayerState player) {
    for (SeenMonster monster : known.monsters()) {
      if (monstersSeen.add(monster.id())) {
        return new Stop(Stop.Kind.MONSTER, article(monster.name()) + " came into view");
      }
      if (!fighting
          && monster.awareness() == Awareness.HUNTING
          && Threats.distance(player, monster) == 1) {
        return new Stop(Stop.Kind.MONSTER, "the " + monster.name() + " was beside you");
      }
    }
    for (Event event : fighting ? List.<Event>of() : known.events()) {
      if (event instanceof Event.Noted noted
          && (noted.notice() == Notice.NOTICED || noted.notice() == Notice.HOWLED)) {
        return told(Stop.Kind.MONSTER, event);
      }
    }
    return null;
  }

  /**
   * What lies on tiles that were unknown. A second boulder or lamp is no news; a second trap is.
   */
  private List<String> discoveries(Knowledge.Box box) {
    PlayerState player = known.player();
    List<Thing> things = new ArrayList<>();
    for (int y = box.top(); y <= box.bottom(); y++) {
      int ofNote = -1;
      for (int x = known.nextKnown(box.left(), y);
          x <= box.right();
          x = known.nextKnown(x + 1, y)) {
        if (!tilesSeen.get(y * known.width() + x)) {
          tilesSeen.set(y * known.width() + x);
          ofNote = x > ofNote ? known.nextOfNote(x, y) : ofNote;
          if (x == ofNote) {
            Thing.addLying(known, player, x, y, things);
          }
        }
      }
    }
    if (things.isEmpty()) {
      return List.of();
    }
    return things.stream()
        .filter(
            thing ->
                thing.kind() == Thing.Kind.ITEM
                    || isTrap(thing.at())
                    || featuresSeen.add(thing.name()))
        .map(Thing::name)
        .distinct()
        .toList();
  }

  private boolean isTrap(Position at) {
    return known.role(at.x(), at.y()) == Role.TRAP;
  }

  private static Stop told(Stop.Kind kind, Event event) {
    String line = requireNonNull(Messages.of(event));
    return new Stop(
        kind, Character.toLowerCase(line.charAt(0)) + line.substring(1, line.length() - 1));
  }

  private static String article(String name) {
    return ("aeiou".indexOf(name.charAt(0)) < 0 ? "a " : "an ") + name;
  }
}
