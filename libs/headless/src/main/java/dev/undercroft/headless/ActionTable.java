package dev.undercroft.headless;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A batch's actions by number, and which of them would do something now. */
final class ActionTable {
  private static final int WAYS = Direction.ALL.size();
  private static final int WAIT = WAYS;
  private static final int PICKUP = WAIT + 1;
  private static final int ENTER = PICKUP + 1;
  private static final int ATTACKS = ENTER + 1;
  private static final int SHOTS = ATTACKS + WAYS;
  private static final int NONE = -1;

  /** Each macro stands for the first of its affordances that is on offer. */
  private static final List<List<String>> MACROS =
      List.of(
          List.of("explore", "explore:force"),
          List.of("fight"),
          List.of("rest"),
          List.of("descend", "portal"));

  private final ItemCodes items;
  private final List<String> names = new ArrayList<>();
  private final List<Action> actions = new ArrayList<>();
  private final int[] useOfItem;
  private final int[] dropOfItem;

  ActionTable(ItemCodes items, boolean macros) {
    this.items = items;
    Direction.ALL.forEach(way -> add("move:" + way.word(), new Action.Move(way)));
    add("wait", Action.WAIT);
    add("pickup", Action.PICKUP);
    add("enter_portal", Action.ENTER_PORTAL);
    Direction.ALL.forEach(way -> add("attack:" + way.word(), new Action.Attack(way)));
    Direction.ALL.forEach(way -> add("shoot:" + way.word(), new Action.RangedAttack(way, 1)));
    useOfItem = new int[items.categories().size() + 1];
    dropOfItem = new int[useOfItem.length];
    int code = 1;
    for (Map.Entry<String, Category> item : items.categories().entrySet()) {
      String name = item.getKey();
      useOfItem[code] = addUse(name, item.getValue());
      dropOfItem[code++] =
          item.getValue() == Category.GOLD ? NONE : add("drop:" + name, new Action.Drop(name));
    }
    if (macros) {
      MACROS.forEach(ids -> names.add(ids.get(0)));
    }
    if (names.size() > Batch.KEEP) {
      throw new BadInput(
          "this ruleset has too many items for a batch's " + Batch.KEEP + " actions");
    }
  }

  List<String> names() {
    return names;
  }

  /** A macro that is not on offer, or a shot with no bow, waits a turn. */
  void play(HeadlessGame game, int number) {
    Knowledge known = game.known();
    if (number >= actions.size()) {
      game.play(
          new Input.ByAffordance(offered(Affordances.mainMacros(known), number).orElse("wait")),
          null);
    } else if (actions.get(number) instanceof Action.RangedAttack shot) {
      int range = bowRange(known.player());
      game.play(range == 0 ? Action.WAIT : new Action.RangedAttack(shot.direction(), range), null);
    } else {
      game.play(actions.get(number), null);
    }
  }

  /** 1 for each action that would do something. */
  byte[] mask(Knowledge known, PlayerState player, List<SeenItem> pack) {
    byte[] out = new byte[names.size()];
    out[WAIT] = 1;
    maskDirections(known, player, out);
    List<SeenItem> underfoot = known.items(player.x(), player.y());
    boolean room = pack.size() < known.ruleset().hero().packSize();
    out[PICKUP] =
        flag(
            !underfoot.isEmpty()
                && (room || underfoot.stream().anyMatch(item -> item.category() == Category.GOLD)));
    Role role = requireNonNull(known.terrain(player.x(), player.y())).role();
    out[ENTER] =
        flag(
            role == Role.PORTAL
                || role == Role.STAIRS_DOWN
                || (role == Role.STAIRS_UP && known.floor() > 1));
    for (SeenItem item : pack) {
      int code = items.of(item);
      if (useOfItem[code] != NONE) {
        out[useOfItem[code]] = 1;
      }
      if (dropOfItem[code] != NONE) {
        out[dropOfItem[code]] = 1;
      }
    }
    if (names.size() > actions.size()) {
      Predicate<String> onOffer = Affordances.mainMacros(known);
      for (int number = actions.size(); number < names.size(); number++) {
        out[number] = flag(offered(onOffer, number).isPresent());
      }
    }
    return out;
  }

  private static void maskDirections(Knowledge known, PlayerState player, byte[] out) {
    Options options = known.options();
    int range = bowRange(player);
    for (int i = 0; i < Direction.allowed(options.fourWay()).size(); i++) {
      Direction way = Direction.ALL.get(i);
      int x = player.x() + way.dx();
      int y = player.y() + way.dy();
      boolean monster = known.monster(x, y) != null;
      Role role = known.role(x, y);
      out[i] = flag(monster || role.step() == Step.TOGGLE_LAMP || known.canEnter(x, y));
      out[ATTACKS + i] = flag(monster || known.smashes(role));
      for (int step = 1; step <= range; step++) {
        out[SHOTS + i] |=
            flag(known.monster(player.x() + way.dx() * step, player.y() + way.dy() * step) != null);
      }
    }
  }

  private Optional<String> offered(Predicate<String> onOffer, int number) {
    return MACROS.get(number - actions.size()).stream().filter(onOffer).findFirst();
  }

  private int addUse(String name, Category category) {
    if (category.equippable()) {
      return add("equip:" + name, new Action.Equip(name));
    }
    return category.consumable() || category == Category.LAMP
        ? add("use:" + name, new Action.Use(name))
        : NONE;
  }

  private int add(String name, Action action) {
    names.add(name);
    actions.add(action);
    return actions.size() - 1;
  }

  private static int bowRange(PlayerState player) {
    ItemKind weapon = player.weapon() == null ? null : player.weapon().kind();
    return weapon != null && weapon.category() == Category.BOW ? weapon.range() : 0;
  }

  static byte flag(boolean set) {
    return (byte) (set ? 1 : 0);
  }
}
