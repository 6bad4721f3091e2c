package dev.undercroft.views.affordances;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.views.scene.Bearing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a turn's affordances, each with how pressing it is. */
final class Offers {
  /** The order of the list. */
  enum Urgency {
    SURVIVE,
    PREPARE_TO_FIGHT,
    FIGHT,
    RECOVER,
    TEND,
    PICK_A_FIGHT,
    EXPLORE,
    SIDE_ERRAND,
    GO_ON,
    LAST_RESORT,
    OTHER,
    STEP,
    /** Understood when asked for, but not worth a line of every prompt. */
    UNLISTED
  }

  final Knowledge known;
  final Track track;
  final PlayerState player;
  final Position here;
  final Routes routes;
  final Loot loot;

  private final Map<Urgency, List<Affordance>> byUrgency = new EnumMap<>(Urgency.class);
  private final Set<String> ids = new HashSet<>();

  Offers(Knowledge known, Track track) {
    this.track = track;
    this.known = known;
    player = known.player();
    here = new Position(player.x(), player.y());
    routes = new Routes(known, track);
    loot = new Loot(known);
  }

  /** Of two with one id, the first stays. */
  void add(Urgency urgency, Affordance affordance) {
    if (ids.add(affordance.id())) {
      byUrgency.computeIfAbsent(urgency, any -> new ArrayList<>()).add(affordance);
    }
  }

  boolean has(String id) {
    return ids.contains(id);
  }

  List<Affordance> inOrder(boolean listed) {
    return byUrgency.entrySet().stream()
        .filter(entry -> (entry.getKey() != Urgency.UNLISTED) == listed)
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** Such as ", 2 north 3 east"; nothing for the player's own tile. */
  String where(Position tile) {
    return tile.equals(here) ? "" : ", " + Bearing.of(player, tile).words();
  }

  boolean hunted() {
    return known.monsters().stream()
        .anyMatch(
            monster ->
                monster.awareness() == Awareness.HUNTING && routes.reaches(Fight.tileOf(monster)));
  }

  static String id(String verb, Position tile) {
    return verb + ":" + tile.x() + "," + tile.y();
  }
}
