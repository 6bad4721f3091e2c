package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The actions that a review may advise. */
final class Choices {
  /** A pack's rules may allow a very large pack. */
  private static final int MOST_ITEMS = 12;

  private Choices() {}

  /**
   * All that do something, the plainest first, but for the use of an unidentified item. That is a
   * gamble, and one that pays on average would still be wrong advice in many a real dungeon.
   */
  static List<Action> of(Knowledge known) {
    PlayerState player = known.player();
    Set<Action> choices = new LinkedHashSet<>();
    choices.add(Action.WAIT);
    Role underfoot = known.role(player.x(), player.y());
    if (underfoot == Role.STAIRS_DOWN || underfoot == Role.STAIRS_UP || underfoot == Role.PORTAL) {
      choices.add(Action.ENTER_PORTAL);
    }
    if (!known.items(player.x(), player.y()).isEmpty()) {
      choices.add(Action.PICKUP);
    }
    ItemKind held = player.weapon() == null ? null : player.weapon().kind();
    int range = held != null && held.category() == Category.BOW ? held.range() : 0;
    for (Direction way : Direction.allowed(known.options().fourWay())) {
      int x = player.x() + way.dx();
      int y = player.y() + way.dy();
      if (known.monster(x, y) != null) {
        choices.add(new Action.Attack(way));
      } else if (known.canEnter(x, y)) {
        choices.add(new Action.Move(way));
      }
      Action shot = new Action.RangedAttack(way, range);
      if (target(shot, known) != null) {
        choices.add(shot);
      }
    }
    known.pack().stream()
        .map(item -> withItem(item, known))
        .filter(Objects::nonNull)
        .distinct()
        .limit(MOST_ITEMS)
        .forEach(choices::add);
    return List.copyOf(choices);
  }

  /** Whether it does nothing about a fight but spend the turn in place. */
  static boolean isChore(Action action, Knowledge known) {
    return action.equals(Action.PICKUP)
        || (action instanceof Action.Use use
            && known.pack().stream()
                .anyMatch(it -> it.name().equals(use.item()) && it.category() == Category.OIL));
  }

  /** The form that {@link #of} gives an action that has several. */
  static Action plain(Action action, Knowledge known) {
    if (target(action, known) == null) {
      return action;
    }
    SeenItem weapon = known.player().weapon();
    ItemKind held = weapon == null ? null : weapon.kind();
    if (action instanceof Action.RangedAttack shot
        && held != null
        && shot.distance() <= held.range()) {
      return new Action.RangedAttack(shot.direction(), held.range());
    }
    return action instanceof Action.Move move ? new Action.Attack(move.direction()) : action;
  }

  /** The monster in view that the action is aimed at. */
  static @Nullable SeenMonster target(Action action, Knowledge known) {
    if (action instanceof Action.Move move) {
      return first(known, move.direction(), 1);
    } else if (action instanceof Action.Attack attack) {
      return first(known, attack.direction(), 1);
    } else if (action instanceof Action.RangedAttack shot) {
      return first(known, shot.direction(), shot.distance());
    }
    return null;
  }

  private static @Nullable SeenMonster first(Knowledge known, Direction way, int reach) {
    PlayerState player = known.player();
    for (int step = 1; step <= reach; step++) {
      int x = player.x() + way.dx() * step;
      int y = player.y() + way.dy() * step;
      SeenMonster monster = known.monster(x, y);
      if (monster != null || !known.role(x, y).walkable()) {
        return monster;
      }
    }
    return null;
  }

  private static @Nullable Action withItem(SeenItem item, Knowledge known) {
    Category category = item.category();
    if (item.kind() == null) {
      return null;
    } else if (category.equippable()) {
      return new Action.Equip(item.name());
    }
    boolean useful =
        (category == Category.LAMP || category == Category.OIL)
            ? known.dark()
            : category.consumable();
    return useful ? new Action.Use(item.name()) : null;
  }
}
