package dev.undercroft.views.affordances;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.views.affordances.Offers.Urgency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bare track's list: the nine actions, in one order, whatever is on the map. */
final class BareChoices {
  private BareChoices() {}

  static void offer(Offers offers) {
    List<Direction> ways = Direction.allowed(offers.known.options().fourWay());
    ways.forEach(way -> add(offers, "move:" + way.word(), offers.here.step(way)));
    ways.forEach(way -> add(offers, "attack:" + way.word(), offers.here.step(way)));
    if (ActionIds.bowRange(offers.player) > 0) {
      ways.forEach(way -> add(offers, "shoot:" + way.word()));
    }
    List.of("wait", "pickup", "enter_portal").forEach(id -> add(offers, id));
    for (SeenItem item : offers.known.pack()) {
      add(offers, (item.category().equippable() ? "equip:" : "use:") + item.name());
    }
    offers.known.pack().forEach(item -> add(offers, "drop:" + item.name()));
  }

  private static void add(Offers offers, String id) {
    add(offers, id, null);
  }

  private static void add(Offers offers, String id, @Nullable Position target) {
    ActionIds.read(id, offers.known)
        .ifPresent(
            action ->
                offers.add(
                    Urgency.OTHER, Affordance.single(id, id.replace(':', ' '), action, target)));
  }
}
