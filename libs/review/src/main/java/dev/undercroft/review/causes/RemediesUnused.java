package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.listed;
import static dev.undercroft.review.causes.Evidence.the;

import dev.undercroft.bots.memory.Lore;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.review.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A death with something in the pack that heals, escapes or turns a fight, or that may have. */
final class RemediesUnused implements Detector {
  /** An unknown thing that was carried this long could have been tried in safety. */
  private static final int LONG_CARRIED = 100;

  /** The turns since the player was last above half health. */
  private final Span inNeed = new Span();

  /** When each potion and scroll was first in the pack, by its id. */
  private final Map<Integer, Integer> carriedSince = new HashMap<>();

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    if (played.badlyHurt()) {
      inNeed.add(played.turn());
    } else {
      inNeed.clear();
    }
    for (SeenItem item : played.pack()) {
      if (isMagic(item)) {
        carriedSince.putIfAbsent(item.id(), played.turn());
      }
    }
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    if (!finish.died() || finish.killedByHunger() || inNeed.count() == 0) {
      return null;
    }
    PlayedTurn last = finish.last();
    List<SeenItem> left = new ArrayList<>(last.pack());
    if (last.action() instanceof Action.Use use) {
      left.stream()
          .filter(item -> item.name().equals(use.item()))
          .findFirst()
          .ifPresent(left::remove);
    }
    left.removeIf(item -> !isMagic(item));
    List<SeenItem> remedies = left.stream().filter(RemediesUnused::isRemedy).toList();
    if (!remedies.isEmpty()) {
      int since = Math.max(inNeed.first(), earliest(remedies));
      List<String> names = remedies.stream().map(item -> the(item.name())).distinct().toList();
      return CauseKind.REMEDIES_UNUSED.over(
          since,
          last.turn(),
          // A player who died in the act of using one did not leave them unused.
          !(last.action() instanceof Action.Use),
          "Died with "
              + listed(names)
              + " in the pack, after "
              + count(last.turn() - since + 1, "turn")
              + " at half health or less.");
    }
    List<SeenItem> unknown =
        left.stream()
            .filter(
                item ->
                    item.kind() == null && last.turn() - earliest(List.of(item)) >= LONG_CARRIED)
            .toList();
    if (unknown.isEmpty()) {
      return null;
    }
    int since = earliest(unknown);
    List<String> kinds = new ArrayList<>();
    for (Category category : List.of(Category.POTION, Category.SCROLL)) {
      int many = (int) unknown.stream().filter(item -> item.category() == category).count();
      if (many > 0) {
        kinds.add(count(many, "unknown " + category.word()));
      }
    }
    return CauseKind.REMEDIES_UNUSED.over(
        since,
        last.turn(),
        false,
        "Died with "
            + listed(kinds)
            + " untried, carried for up to "
            + count(last.turn() - since, "turn")
            + ".");
  }

  private int earliest(List<SeenItem> items) {
    return items.stream()
        .mapToInt(item -> carriedSince.getOrDefault(item.id(), 0))
        .min()
        .orElseThrow();
  }

  private static boolean isMagic(SeenItem item) {
    return item.category() == Category.POTION || item.category() == Category.SCROLL;
  }

  private static boolean isRemedy(SeenItem item) {
    ItemKind kind = item.kind();
    return kind != null
        && (Lore.healing(kind) > 0
            || Lore.effect(kind, Effect.Teleport.class) != null
            || Lore.effect(kind, Effect.Burst.class) != null);
  }
}
