package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nine actions as ids, such as {@code move:north}. They work on every track and every turn. */
public final class ActionIds {
  private static final Pattern AIMED =
      Pattern.compile("(move|attack|smash|shoot):([a-z]++)(?::([1-9]\\d?))?");
  private static final Pattern WITH_ITEM = Pattern.compile("(use|equip|drop):([a-z0-9-]++)");

  private ActionIds() {}

  /** The ids of the actions, between spaces. */
  public static String of(List<Action> actions) {
    var writer = new Writer(new StringJoiner(" "));
    actions.forEach(action -> action.accept(writer));
    return writer.ids().toString();
  }

  /** The action, whether or not it would do anything. Only an item that is not carried has none. */
  static Optional<Action> read(String id, Knowledge known) {
    Matcher aimed = AIMED.matcher(id);
    if (aimed.matches()) {
      return Direction.ALL.stream()
          .filter(way -> way.word().equals(aimed.group(2)))
          .findFirst()
          .map(way -> aimed(aimed.group(1), way, aimed.group(3), known));
    }
    Matcher withItem = WITH_ITEM.matcher(id);
    if (withItem.matches()) {
      String item = withItem.group(2);
      return carries(known, item)
          ? Optional.of(withItem(withItem.group(1), item))
          : Optional.empty();
    }
    return Stream.of(Action.WAIT, Action.PICKUP, Action.ENTER_PORTAL)
        .filter(action -> of(List.of(action)).equals(id))
        .findFirst();
  }

  /** In a trial's list of moves, an action may name an item that an earlier one picks up. */
  public static Optional<Action> readAhead(String id, Knowledge known) {
    Matcher withItem = WITH_ITEM.matcher(id);
    return known.brief() != null && withItem.matches()
        ? known
            .ruleset()
            .findItem(withItem.group(2))
            .map(kind -> withItem(withItem.group(1), kind.name()))
        : Optional.empty();
  }

  /** How far the equipped bow shoots; 0 with none. */
  static int bowRange(PlayerState player) {
    ItemKind weapon = player.weapon() == null ? null : player.weapon().kind();
    return weapon != null && weapon.category() == Category.BOW ? weapon.range() : 0;
  }

  private static @Nullable Action aimed(
      String verb, Direction way, @Nullable String distance, Knowledge known) {
    if (!verb.equals("shoot")) {
      return distance != null
          ? null
          : verb.equals("move") ? new Action.Move(way) : new Action.Attack(way);
    }
    if (!known.ruleset().hasBows()) {
      return null;
    }
    return new Action.RangedAttack(
        way, distance == null ? Math.max(1, bowRange(known.player())) : Integer.parseInt(distance));
  }

  private static Action withItem(String verb, String item) {
    return switch (verb) {
      case "use" -> new Action.Use(item);
      case "equip" -> new Action.Equip(item);
      default -> new Action.Drop(item);
    };
  }

  /** A disguise's name still works once the item is identified. */
  private static boolean carries(Knowledge known, String name) {
    ItemKind identified = known.identified().get(name);
    String shown = identified == null ? name : identified.name();
    PlayerState player = known.player();
    return Stream.concat(known.pack().stream(), Stream.of(player.weapon(), player.armor()))
        .filter(Objects::nonNull)
        .map(SeenItem::name)
        .anyMatch(shown::equals);
  }

  private record Writer(StringJoiner ids) implements Action.Visitor {
    @Override
    public void move(Action.Move action) {
      ids.add("move:" + action.direction().word());
    }

    @Override
    public void attack(Action.Attack action) {
      ids.add("attack:" + action.direction().word());
    }

    @Override
    public void rangedAttack(Action.RangedAttack action) {
      ids.add("shoot:" + action.direction().word() + ":" + action.distance());
    }

    @Override
    public void drop(Action.Drop action) {
      ids.add("drop:" + action.item());
    }

    @Override
    public void use(Action.Use action) {
      ids.add("use:" + action.item());
    }

    @Override
    public void equip(Action.Equip action) {
      ids.add("equip:" + action.item());
    }

    @Override
    public void waitTurn(Action.Wait action) {
      ids.add("wait");
    }

    @Override
    public void pickup(Action.Pickup action) {
      ids.add("pickup");
    }

    @Override
    public void enterPortal(Action.EnterPortal action) {
      ids.add("enter_portal");
    }
  }
}
