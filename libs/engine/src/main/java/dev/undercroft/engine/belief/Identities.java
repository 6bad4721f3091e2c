package dev.undercroft.engine.belief;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.SpawnTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Draws what the unidentified items are. A look that was found often is likely to be a common kind,
 * so the looks are dealt by the Metropolis algorithm, with the ruleset's spawn weights.
 */
final class Identities {
  private static final int SWAPS_A_KIND = 8;

  /** One category's unknown kinds and the looks that are left, with how often each was seen. */
  private record Deal(
      List<ItemKind> kinds, List<Look> seen, List<Integer> times, List<Look> rest) {}

  private final List<Look> settled = new ArrayList<>();
  private final List<Deal> deals = new ArrayList<>();
  private final int[] weights;

  /** The names are those of all the items that the player holds or remembers. */
  Identities(Knowledge known, List<String> found) {
    Ruleset ruleset = known.ruleset();
    ruleset.items().forEach(kind -> settled.add(kind.look()));
    weights = ruleset.items().stream().mapToInt(kind -> weight(ruleset, kind)).toArray();
    Map<String, ItemKind> learned = known.identified();
    for (Category category : Category.values()) {
      var deal =
          new Deal(
              ruleset.items().stream()
                  .filter(kind -> kind.category() == category && kind.disguised())
                  .filter(kind -> !learned.containsValue(kind))
                  .toList(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>());
      for (Look look : ruleset.disguises().getOrDefault(category, List.of())) {
        ItemKind kind = learned.get(look.name());
        if (kind != null) {
          settled.set(kind.index(), look);
        } else if (found.contains(look.name())) {
          deal.seen().add(look);
          deal.times().add(Collections.frequency(found, look.name()));
        } else {
          deal.rest().add(look);
        }
      }
      if (!deal.kinds().isEmpty()) {
        deals.add(deal);
      }
    }
  }

  /** The look of each of the ruleset's items. */
  List<Look> draw(Dice dice) {
    List<Look> looks = new ArrayList<>(settled);
    for (Deal deal : deals) {
      List<ItemKind> kinds = new ArrayList<>(deal.kinds());
      dice.shuffle(kinds);
      for (int swap = 0; !deal.seen().isEmpty() && swap < SWAPS_A_KIND * kinds.size(); swap++) {
        int one = dice.below(deal.seen().size());
        int other = dice.below(kinds.size());
        int lead = times(deal, one) - times(deal, other);
        if (accepts(
            weights[kinds.get(one).index()], weights[kinds.get(other).index()], lead, dice)) {
          Collections.swap(kinds, one, other);
        }
      }
      List<Look> rest = new ArrayList<>(deal.rest());
      dice.shuffle(rest);
      for (int i = 0, seen = deal.seen().size(); i < kinds.size(); i++) {
        looks.set(kinds.get(i).index(), i < seen ? deal.seen().get(i) : rest.get(i - seen));
      }
    }
    return looks;
  }

  private static int times(Deal deal, int place) {
    return place < deal.times().size() ? deal.times().get(place) : 0;
  }

  /** True with the chance {@code (to / from) ^ power}, or always where that is over 1. */
  private static boolean accepts(int from, int to, int power, Dice dice) {
    if (power < 0) {
      return accepts(to, from, -power, dice);
    }
    for (int i = 0; i < power; i++) {
      if (dice.below(from) >= to) {
        return false;
      }
    }
    return true;
  }

  /** At least 1, since a hand-made level may hold any kind. */
  private static int weight(Ruleset ruleset, ItemKind kind) {
    int weight = 0;
    for (FloorPlan plan : ruleset.floors()) {
      for (SpawnTable.Entry entry : plan.items().entries()) {
        weight += entry.name().equals(kind.name()) ? entry.weight() : 0;
      }
    }
    return Math.max(1, weight);
  }
}
