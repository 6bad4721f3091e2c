package dev.undercroft.cli.bench.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Category;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of mistake that are planted. */
enum Blunder {
  /** Attacks, where the explorer would use a potion or scroll that it knows. */
  KEEPS_THE_REMEDY,
  /** Stays on a tile that a boss has marked. */
  STAYS_UNDER_A_BLOW,
  DROPS_THE_ARMOUR,
  /** Takes up a bow with a monster at arm's length. */
  WRONG_WEAPON,
  /** Walks off in place of striking. */
  TURNS_ITS_BACK,
  /** Waits for three turns in a fight: a run of smaller losses. */
  DITHERS;

  private static final int DITHERING = 3;

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What to play in place of the explorer's action; empty where this kind has no place. */
  List<Action> insteadOf(Action meant, Knowledge known) {
    PlayerState player = known.player();
    Optional<Action> blow =
        Direction.ALL.stream()
            .filter(way -> hunts(known.monster(player.x() + way.dx(), player.y() + way.dy())))
            .findFirst()
            .map(Action.Attack::new);
    if (this == STAYS_UNDER_A_BLOW) {
      return known.threatened(player.x(), player.y())
          ? List.of(blow.orElse(Action.WAIT))
          : List.of();
    } else if (blow.isEmpty()) {
      return List.of();
    } else if (this == KEEPS_THE_REMEDY) {
      return meant instanceof Action.Use use && known.ruleset().findItem(use.item()).isPresent()
          ? List.of(blow.get())
          : List.of();
    }
    return meant instanceof Action.Attack ? insteadOfStriking(known, player) : List.of();
  }

  private List<Action> insteadOfStriking(Knowledge known, PlayerState player) {
    return switch (this) {
      case DROPS_THE_ARMOUR ->
          player.armor() == null ? List.of() : List.of(new Action.Drop(player.armor().name()));
      case WRONG_WEAPON ->
          known.pack().stream()
              .filter(item -> item.category() == Category.BOW)
              .map(SeenItem::name)
              .<Action>map(Action.Equip::new)
              .limit(1)
              .toList();
      case TURNS_ITS_BACK ->
          Direction.ALL.stream()
              .filter(way -> known.canEnter(player.x() + way.dx(), player.y() + way.dy()))
              .filter(way -> known.monster(player.x() + way.dx(), player.y() + way.dy()) == null)
              .<Action>map(Action.Move::new)
              .limit(1)
              .toList();
      default -> Collections.nCopies(DITHERING, Action.WAIT);
    };
  }

  private static boolean hunts(@Nullable SeenMonster monster) {
    return monster != null && monster.awareness() == Awareness.HUNTING;
  }
}
